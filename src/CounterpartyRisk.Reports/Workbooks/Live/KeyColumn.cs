using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>What makes the key of a row.</summary>
/// <param name="Parts">The values, each with whether upper and lower case differ in it.</param>
/// <param name="Guards">Flags that must hold for a row to have a key.</param>
/// <param name="Conditions">Further conditions for that, tested in order.</param>
/// <param name="TakesBlanks">Whether a blank is a value like any other. Otherwise it is an error.</param>
internal sealed record RowKey(
    (Expr Value, bool HeedsCase)[] Parts, ImmutableArray<Reference> Guards, Expr[] Conditions, bool TakesBlanks);

/// <summary>
/// A column with each row's key as one text, so that MATCH finds the rows that share it. Groups and look-ups are both
/// built on it.
/// </summary>
internal sealed class KeyColumn
{
    // No input has two spaces in a row, so none is taken for the border between two parts.
    private const string Border = "  |";

    // Keys that are computed can differ in their last binary digits and still be the same.
    private const int Decimals = 14;

    // MATCH takes 255 characters, and each wildcard in them is written as two.
    private const int MaxMatchedLength = 127;

    private readonly WorkbookLayout layout;
    private readonly Value?[] keys;
    private readonly bool needsExactSearch;

    private KeyColumn(RowKey key, Sheet sheet, string subject, Purpose purpose, WorkbookLayout layout)
    {
        this.layout = layout;
        keys = [.. Enumerable.Range(0, sheet.UsedRows).Select(row => TextAt(key, row, layout))];
        needsExactSearch = key.Parts.Any(part => part.HeedsCase)
            || keys.Any(text => $"{text}".Length > MaxMatchedLength);
        var type = FormulaType.Of(ValueKind.Text);
        Line = WorkbookLayout.Add(new Line(sheet, $"key_{subject}", "Its key", purpose, type, KeyAt)
        {
            Section = WorkbookLayout.WorkingSection,
            Rule = string.Join(", ", key.Parts.Select(part => FormulaText.Of(part.Value))),
            Formula = row => FormulaAt(key, sheet, row, layout),
        });
    }

    public Line Line { get; }

    /// <summary>For each row that has a key: the number of the first row with that key.</summary>
    public Line FirstRows => field ??= WorkbookLayout.Add(
        NumberColumn(this, $"first_{Line.Name}", "The first row with its key", default, row => Search(this, row)));

    private Dictionary<Value, int> FirstRowOfKey => field ??= Line.Values.Index()
        .Where(entry => !entry.Item.IsBlank)
        .DistinctBy(entry => entry.Item)
        .ToDictionary(entry => entry.Item, entry => entry.Index);

    /// <summary>The column for a key. Keys that are spelt alike share one.</summary>
    public static KeyColumn Of(RowKey key, Sheet sheet, string subject, Purpose purpose, WorkbookLayout layout) =>
        layout.Once(
            (sheet, purpose, FormulaAt(key, sheet, 0, layout)),
            () => new KeyColumn(key, sheet, subject, purpose, layout));

    /// <summary>A row's key in the run: blank if it has none, and null if it cannot be computed.</summary>
    public static Value? TextAt(RowKey key, int row, WorkbookLayout layout)
    {
        if (!layout.Replay.Passes(key.Guards, row))
        {
            return default(Value);
        }

        foreach (var holds in key.Conditions.Select(condition => layout.Replay.Result.Evaluate(condition, row)))
        {
            if (holds is not { IsBlank: false } flag)
            {
                return null;
            }

            if (!flag.AsFlag())
            {
                return default(Value);
            }
        }

        string?[] texts = [.. key.Parts.Select(part => layout.Replay.Result.Evaluate(part.Value, row) switch
        {
            null => null,
            { IsBlank: true } => key.TakesBlanks ? "" : null,
            { Kind: ValueKind.Text } text => part.HeedsCase ? text.AsText() : text.AsText().ToUpperInvariant(),
            { Kind: ValueKind.Date } date => $"{Excel.SerialOf(date.AsDate())}",
            { } number => ((Value)Math.Round(number.Code, Decimals)).ToString(),
        })];
        return texts.Contains(null) ? default(Value?) : (Value)$"|{string.Join(Border, texts)}";
    }

    /// <summary>For each row of another column: the number of the first row here with its key, or 0.</summary>
    public Line Matches(KeyColumn asking) => layout.Shared((this, asking), () => NumberColumn(
        asking,
        $"row_in_{Line.Sheet.Name}",
        $"The first row of '{Line.Sheet.Name}' with its key, or 0",
        0m,

        // MATCH skips a key that is an error, where the engine refuses the run. The sum hands such an error on.
        row => $"_xlfn.IFNA({Search(asking, row)},0)+0*SUM({layout.NameOf(FirstRows)})"));

    private static string FormulaAt(RowKey key, Sheet sheet, int row, WorkbookLayout layout)
    {
        var cell = new CellFormula(layout, sheet, row, layout.Blanks.Given(key.Guards));
        return cell.Guarded(key.Guards, Tested(cell, key.Conditions));

        string Tested(CellFormula here, Expr[] conditions) => conditions is [var first, .. var rest]
            ? Excel.If(here.Require(first), Tested(here.Assuming(first, true), rest), Excel.Blank)
            : "\"|\"&" + string.Join($"&{Excel.Text(Border)}&", key.Parts.Select(part => Part(here, part)));

        string Part(CellFormula here, (Expr Value, bool HeedsCase) part)
        {
            var value = key.TakesBlanks ? here.Pass(part.Value) : here.Require(part.Value);
            if (part.Value.Type.Kind == ValueKind.Text)
            {
                return part.HeedsCase ? value.Text : $"UPPER({value})";
            }

            var rounded = $"ROUND({value},{Decimals})";
            var mayBeBlank = key.TakesBlanks && layout.Blanks.MayBeBlank(part.Value, here.Known);
            return mayBeBlank ? Excel.If(here.IsBlank(part.Value), Excel.Blank, rounded) : rounded;
        }
    }

    private Line NumberColumn(KeyColumn asking, string name, string title, Value none, Func<int, string> search)
    {
        var own = asking.Line;
        return new Line(own.Sheet, name, title, own.Purpose, FormulaType.Of(ValueKind.Integer), NumberAt)
        {
            Section = WorkbookLayout.WorkingSection,
            Formula = row => Excel.If($"{own.Beside(row)}={Excel.Blank}", Excel.Constant(none), search(row)),
        };

        Value NumberAt(int row) => asking.keys[row] is not { } key ? default(Value)
            : FirstRowOfKey.TryGetValue(key, out var first) ? first + 1m
            : none;
    }

    private Value KeyAt(int row) => keys[row].GetValueOrDefault();

    // MATCH is quick, but it ignores case and reads wildcards.
    private string Search(KeyColumn asking, int row)
    {
        var (key, all) = (asking.Line.Beside(row), layout.NameOf(Line));
        return needsExactSearch || asking.needsExactSearch
            ? $"SUMPRODUCT(MATCH(1,--EXACT({all},{key}),0))"
            : $"MATCH({"~*?".Aggregate(key, (text, sign) => $"SUBSTITUTE({text},\"{sign}\",\"~{sign}\")")},{all},0)";
    }
}
