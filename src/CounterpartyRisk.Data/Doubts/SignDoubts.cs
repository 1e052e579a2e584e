using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>Finds a column that is not read, and marks amounts as credits that were read as positive.</summary>
internal static class SignDoubts
{
    private const string SignHeaders = "sign vorzeichen shkz sens segno teken tegn tecken etumerkki znak drcr dbcr";

    // Under these headers, C and D are two classes.
    private const string ClassHeaders =
        "segment class klasse rating grade categor kategor group grupp zone region country land tier band risk "
            + "abc sparte branch lob";

    private const string CreditNotes =
        "creditnote creditmemo gutschrift avoir notadicredito notadecrédito abono creditnota creditfactuur kreditnota "
            + "kreditfaktura hyvityslasku dobropis crn payable verbindlichkeit notedecrédit notadeabono kreeditarve";

    // "Credit" or "CN" alone may be anything, but beside one of these it is a kind of document.
    private const string Invoices = "invoice inv rechnung facture factuur factura fattura fatura faktura lasku";
    private const string CreditsBesideInvoices = "credit kredit crédit crédito credito cr cn cm payment";

    public static Doubt? Of(UnreadColumn column, Column? amount, ReadColumns read)
    {
        if (amount is null || read.Source?.HasControlTotals == true)
        {
            return null;
        }

        var marks = Array.FindAll(column.Values, value => value.Text is "-" || !Words.IsPlaceholder(value.Text));
        return OfAmounts(column, amount)
            ?? (column.IsFull ? null : OfMarks(column, marks, amount) ?? OfUnknownMarks(column, marks));
    }

    private static Doubt? OfMarks(UnreadColumn column, SeenValue[] marks, Column amount)
    {
        var credits = Array.FindAll(marks, mark => IsCredit(mark, marks, column));
        var isCertain = credits.Length > 0;
        if (!isCertain)
        {
            var hasInvoices = Array.Exists(marks, mark => Is(mark, Invoices));
            credits = Array.FindAll(
                marks, mark => Is(mark, CreditNotes) || (hasInvoices && Is(mark, CreditsBesideInvoices)));
        }

        var rows = credits.SelectMany(credit => credit.Rows.Select(row => (Mark: credit, row.Line, row.Sign))).ToList();
        if (rows.Find(row => row.Sign > 0) is not ({ } mark, var line, _))
        {
            return null;
        }

        return new(
            DataCodes.UnreadSign,
            line,
            $"{column.Subject} is not read, but its {mark.Quoted} on line {line} seems to mark a credit, and the "
                + "amount there is positive.",
            "write each credit with a minus sign.")
        {
            // Where credits have a minus already, one without it is a reversal.
            Refuses = isCertain && !rows.Exists(row => row.Sign < 0),
            Settle = column.Header == "" ? null : Settle(column, amount, credits),
        };
    }

    private static bool Is(SeenValue mark, string words) => Words.IsAmong(TextKey.Loose(mark.Text), words);

    // No list of marks is complete. Where the header says what they are, one of two marks must be the credit.
    private static Doubt? OfUnknownMarks(UnreadColumn column, SeenValue[] marks)
    {
        var isNamed = Words.IsAmong(string.Concat(column.HeaderWords), SignHeaders)
            || column.HeaderWords.Any(debit => column.HeaderWords.Any(credit => Sides.AreUsualPair(debit, credit)));
        return isNamed
            && marks.DistinctBy(mark => mark.Text, StringComparer.OrdinalIgnoreCase).ToArray() is [var one, var other]
            && marks.All(mark => mark.Rows.Exists(row => row.Sign > 0) && !mark.Rows.Exists(row => row.Sign < 0))
            ? new(
                DataCodes.UnreadSign,
                other.FirstLine,
                $"{column.Subject} is not read, but its {one.Quoted} or {other.Quoted} seems to mark a credit, and no "
                    + "amount beside them is negative.",
                "write each credit with a minus sign.")
            : null;
    }

    // The debits are read, and the credits stand in a column of their own.
    private static Doubt? OfAmounts(UnreadColumn column, Column amount)
    {
        var areDebitAndCredit =
            Sides.OfHeader(amount.Header) == Side.Debit && Sides.OfHeader(column.Header) == Side.Credit;
        if (!areDebitAndCredit || Array.Find(column.Values, IsAmount) is not { } first)
        {
            return null;
        }

        return new(
            DataCodes.UnreadSign,
            first.FirstLine,
            $"{column.Subject} is not read, but seems to hold the credits to {amount.Subject}, "
                + $"such as {first.Quoted} on line {first.FirstLine}.",
            "subtract them, with 'minus' in a source.");

        static bool IsAmount(SeenValue value) => NumberText.ParseAmount(value.Text) is { Number: not 0 };
    }

    // A mark is a credit only if all the column's marks are debits or credits.
    private static bool IsCredit(SeenValue mark, SeenValue[] marks, UnreadColumn column)
    {
        var others = Array.FindAll(marks, other => !IsSame(other.Text, mark.Text));
        if (others.Length == 0)
        {
            var isWord = Sides.BesideAmount(mark.Text) == Side.Credit && mark.Text is not ([_] or "MA");
            return NamesSides(column)
                ? Sides.OfWord(mark.Text) == Side.Credit || Sides.BesideAmount(mark.Text) == Side.Credit
                : isWord && column.Blank is not null && !column.HeaderHas(ClassHeaders);
        }

        return Array.TrueForAll(others, debit => Sides.ArePair(debit.Text, mark.Text)
            && (NamesSides(column) || (Sides.AreUsualPair(debit.Text, mark.Text) && !column.HeaderHas(ClassHeaders))));
    }

    private static bool IsSame(string first, string second) =>
        first.Equals(second, StringComparison.OrdinalIgnoreCase)
        || (Sides.OfWord(first) == Side.Credit && Sides.OfWord(second) == Side.Credit);

    private static bool NamesSides(UnreadColumn column) => column.Header is "+/-" or "±"
        || column.HeaderHas(SignHeaders)
        || column.HeaderWords switch
        {
            [[var debit, var credit]] => Sides.ArePair($"{debit}", $"{credit}"),
            var words => words.Any(debit => words.Any(credit => Sides.ArePair(debit, credit))),
        };

    private static string Settle(UnreadColumn column, Column amount, SeenValue[] credits)
    {
        var debits = column.Values.Except(credits).Append(column.Blank).OfType<SeenValue>().ToArray();
        return string.Join(
            '\n',
            "columns:",
            $"  {amount.Field.Name}:",
            $"    from: {SourceText.Header(amount.Header)}",
            "    sign:",
            $"      from: {SourceText.Header(column.Header)}",
            $"      plus: {(debits.Length > 0 ? Listed(debits) : KeyReader.OpenPoint)}",
            $"      minus: {Listed(credits)}");

        static string Listed(SeenValue[] marks) =>
            $"[{string.Join(", ", marks.Select(mark => SourceText.Header(mark.Text)))}]";
    }
}
