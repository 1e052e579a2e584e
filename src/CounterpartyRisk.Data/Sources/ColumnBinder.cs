using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Reads what a source says about one column, and checks it against the rulebook's declaration.</summary>
internal sealed class ColumnBinder(KeyReader keys, InputField field)
{
    public static readonly string[] Keys = ["from", "minus", "value", "values", "other", "sign", "scale"];

    public SourceColumn Bind(Member given)
    {
        if (given.Value.IsNull)
        {
            return new(field) { Constant = Meaning(given, isConstant: true) };
        }

        // A header alone is short for { from: Header }.
        var isShort = given.Value.Members is null;
        var block = isShort ? new Block(given, []) : keys.Block(given, Keys);
        if (block.EvenIfNull("value") is { } constant)
        {
            foreach (var other in block.Members.Where(member => member.Name != "value" && Keys.Contains(member.Name)))
            {
                keys.Refuse(other.At, $"'{other.Name}' cannot stand beside 'value', which is a constant.", "keep one.");
            }

            return new(field) { Constant = Meaning(constant, isConstant: true) };
        }

        var from = isShort ? given
            : block["minus"] is null ? keys.Required(block, "from", "name its header, or give a constant as 'value'.")
            : block["from"];
        var column = new SourceColumn(field)
        {
            From = keys.Headers(from),
            Minus = keys.Headers(block["minus"]),
            IsSum = field.Type.IsNumeric && (from?.Value.Rows is not null || block["minus"] is not null),
            Values = Spellings(block["values"]),
            Other = block.EvenIfNull("other") is { } rest ? Meaning(rest, isConstant: false) : (Value?)null,
            Sign = Sign(block["sign"]),
            Scale = SourceBinder.ScaleOf(keys, block["scale"]),
        };
        CheckArithmetic(column, [column.From.Length > 1 ? from : null, block["minus"], block["sign"], block["scale"]]);
        return column;
    }

    private void CheckArithmetic(SourceColumn column, Member?[] arithmetic)
    {
        foreach (var key in field.Type.IsNumeric ? [] : arithmetic.OfType<Member>())
        {
            var problem = $"'{field.Name}' takes {field.Need}, so it cannot be added up, signed or scaled.";
            keys.Refuse(key.At, problem, "give it one header.");
        }

        var headers = column.From.Concat(column.Minus).GroupBy(header => header.Text, StringComparer.OrdinalIgnoreCase);
        foreach (var again in headers.SelectMany(same => same.Skip(1)))
        {
            var problem = $"'{field.Name}' takes the header {Phrases.Quote(again.Text)} twice.";
            keys.Refuse(again.At, problem, "keep one.", Codes.RepeatedKey);
        }
    }

    private (string, Value)[] Spellings(Member? given)
    {
        var spellings = new OrderedDictionary<string, Value>();
        foreach (var member in keys.Members(given, "{ Spelling: meaning }"))
        {
            if (!spellings.TryAdd(TextKey.Clean(member.Name), Meaning(member, isConstant: false)))
            {
                keys.Refuse(member.At, $"{Phrases.Quote(member.Name)} is given twice.", "keep one.", Codes.RepeatedKey);
            }
        }

        return [.. spellings.Select(pair => (pair.Key, pair.Value))];
    }

    // A spelling may mean blank even where a value is needed: that is refused on the row, if there is one.
    private Value Meaning(Member given, bool isConstant)
    {
        var text = given.Value.IsNull ? "" : keys.Text(given);
        if (text is null || (string.IsNullOrWhiteSpace(text) && !(isConstant && field.IsRequired)))
        {
            return default;
        }

        if (!field.TryConvert(text, out var value))
        {
            var at = given.Value.IsNull ? given.At : given.Value.At;
            keys.Problems.Add(at.Place(field.Refusal($"'{field.Name}'", text)));
        }

        return value;
    }

    private SignMarks? Sign(Member? given)
    {
        var block = keys.Block(given, "from", "plus", "minus");
        var from = keys.Header(keys.Required(block, "from", "name the header that holds the mark."));
        var (plus, minus) = (Marks("plus"), Marks("minus"));
        if (block["minus"] is { } second
            && Array.Find(minus, mark => Pattern.MatchesAny(plus, Pattern.Clean(mark.Text))) is { } both)
        {
            keys.Refuse(second.At, $"{Phrases.Quote(both.Text)} is both 'plus' and 'minus'.", "keep one.");
        }

        return from is null ? null : new(from, plus, minus);

        Pattern[] Marks(string key) =>
        [
            .. keys.Items(keys.Required(block, key, "write it as { from: D/C, plus: D, minus: C }."))
                .Select(item => keys.Text(item))
                .OfType<string>()
                .Select(Pattern.Literal),
        ];
    }
}
