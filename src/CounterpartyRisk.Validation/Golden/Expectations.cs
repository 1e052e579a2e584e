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

    public IEnumerable<Diagnostic> Compare(RunResult result) => golden.Refused is { } part
        ? [part.Span.Error(
            ValidationCodes.WrongRefusal,
            $"expected a refusal that says {Phrases.Quote(part.Text)}, but the run gave a result.")]
        : golden.Outputs.SelectMany(
            output => Compare(output.Key.Text, output.Key.Text, (YamlScalar)output.Value, result[output.Key.Text]))
            .Concat(
                golden.Tables.SelectMany(table => Compare(table.Key, table.Value.Items, result.Tables[table.Key.Text])))
            .Concat(golden.Findings is { } findings ? Compare(findings, result.Findings) : []);

    private static bool Matches(YamlNode expected, Finding finding) =>
        expected.TextOf("severity") == Phrases.Keyword(finding.Severity)
        && Says(finding.Message, expected.Scalar("message"))
        && (GoldenCase.NumberOf(expected.Scalar("count")) ?? finding.Count) == finding.Count;

    // One part of a message may fit several findings, so a pairing gives way where that lets another be made.
    private static IEnumerable<Diagnostic> Compare(YamlNode list, IReadOnlyList<Finding> findings)
    {
        var partners = new YamlNode?[findings.Count];
        foreach (var expected in list.Items.Where(expected => !Pair(expected, [])))
        {
            var count = expected.TextOf("count") is { } rows ? $" with a count of {rows}" : "";
            yield return expected.Span.Error(
                ValidationCodes.WrongFindings,
                $"no {expected.TextOf("severity")}{count} says {Phrases.Quote(expected.TextOf("message"))}.");
        }

        foreach (var finding in findings.Where((_, index) => partners[index] is null))
        {
            yield return list.Span.Error(
                ValidationCodes.WrongFindings, $"a finding was not expected: {TextKey.Clean(finding.ToString())}");
        }

        bool Pair(YamlNode expected, HashSet<int> tried)
        {
            for (var index = 0; index < findings.Count; index++)
            {
                if (Matches(expected, findings[index])
                    && tried.Add(index)
                    && (partners[index] is not { } rival || Pair(rival, tried)))
                {
                    partners[index] = expected;
                    return true;
                }
            }

            return false;
        }
    }

    private static Value? Difference(decimal actual, decimal expected)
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

    private IEnumerable<Diagnostic> Compare(YamlScalar name, ImmutableArray<YamlNode> rows, ResultTable table) =>
        rows.Length != table.RowCount
        ? [name.Span.Error(
            ValidationCodes.WrongRows,
            $"{name.Text}: expected {Phrases.Count(rows.Length, "row")}, actual {table.RowCount}.")]
        : from row in rows.Index()
          from cell in row.Item.Pairs
          let column = $"{name.Text}.{cell.Key.Text}"
          from failure in Compare(
              $"{column}, row {row.Index + 1}", column, (YamlScalar)cell.Value, table[row.Index, cell.Key.Text])
          select failure;

    private Diagnostic[] Compare(string subject, string name, YamlScalar expected, Value actual)
    {
        if (actual.IsNumeric
            && GoldenCase.NumberOf(expected) is { } number
            && Difference(actual.Code, number) is { } difference)
        {
            var tolerance = golden.ToleranceOf(name);
            return Math.Abs(difference.Code) <= tolerance
                ? []
                : Failure(
                    $"{(Value)number}",
                    $"{actual}, difference {difference}{(tolerance > 0 ? $", tolerance {(Value)tolerance}" : "")}");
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
