using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Validation.Golden;

/// <summary>Compares a result with what a case expects of it.</summary>
internal sealed class Expectations(GoldenCase golden)
{
    /// <summary>Whether a message has this part, however either is broken into lines.</summary>
    public static bool Says(string message, YamlScalar? part) =>
        part is not null && TextKey.Clean(message).Contains(TextKey.Clean(part.Text), StringComparison.Ordinal);

    /// <summary>The failures and warnings. They are found one by one, as they are asked for.</summary>
    public IEnumerable<Diagnostic> Compare(RunResult result)
    {
        if (golden.Refused is { } part)
        {
            var problem = $"expected a refusal that says {Phrases.Quote(part.Text)}, but the run gave a result.";
            return [part.Span.Error(ValidationCodes.WrongRefusal, problem)];
        }

        var outputs = golden.Outputs.SelectMany(
            output => Compare(output.Key.Text, output.Key.Text, (YamlScalar)output.Value, result[output.Key.Text]));
        var rows = golden.Tables.SelectMany(
            table => Compare(table.Key, table.Value.Items, result.Tables[table.Key.Text]));
        return outputs.Concat(rows).Concat(new FindingExpectations(golden, result).Compare());
    }

    /// <summary>How far a number lies above the expected one; null if that overflows.</summary>
    public static Value? Difference(decimal actual, decimal expected)
    {
        try
        {
            return (Value)(actual - expected);
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    private IEnumerable<Diagnostic> Compare(YamlScalar name, ImmutableArray<YamlNode> rows, ResultTable table)
    {
        if (rows.Length != table.RowCount)
        {
            var problem = $"{name.Text}: expected {Phrases.Count(rows.Length, "row")}, actual {table.RowCount}.";
            return [name.Span.Error(ValidationCodes.WrongRows, problem)];
        }

        return
            from row in rows.Index()
            from cell in row.Item.Pairs
            let column = $"{name.Text}.{cell.Key.Text}"
            let actual = table[row.Index, cell.Key.Text]
            from failure in Compare($"{column}, row {row.Index + 1}", column, (YamlScalar)cell.Value, actual)
            select failure;
    }

    private Diagnostic[] Compare(string subject, string name, YamlScalar expected, Value actual)
    {
        if (actual.IsNumeric
            && GoldenCase.NumberOf(expected) is { } number
            && Difference(actual.Code, number) is { } difference)
        {
            var tolerance = golden.ToleranceOf(name);
            if (Math.Abs(difference.Code) <= tolerance)
            {
                return [];
            }

            var allowed = tolerance > 0 ? $", tolerance {(Value)tolerance}" : "";
            return Failure($"{(Value)number}", $"{actual}, difference {difference}{allowed}");
        }

        var agrees = expected.IsNull || actual.IsBlank
            ? expected.IsNull && actual.IsBlank
            : PlainValue.TryParse(TextKey.Clean(expected.Text), actual.Kind, out var value) && value == actual;
        return agrees
            ? []
            : Failure(expected.IsNull ? "blank" : $"'{expected.Text}'", actual.IsBlank ? "blank" : $"'{actual}'");

        Diagnostic[] Failure(string wanted, string found) =>
            [expected.Span.Error(ValidationCodes.WrongValue, $"{subject}: expected {wanted}, actual {found}.")];
    }
}
