using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Validation.Golden;

/// <summary>
/// A golden file that fits its schema. Whether it fits its rulebook is for <see cref="GoldenCaseRunner"/> to say.
/// </summary>
internal sealed class GoldenFile
{
    private static readonly DocumentSchema Schema = new("golden");

    private GoldenFile(GoldenSource source, YamlNode root, YamlScalar rulebook)
    {
        (Source, Root, Rulebook) = (source, root, rulebook);
        Cases = [.. (root["cases"]?.Items ?? []).Select(node => new GoldenCase(this, node))];
    }

    public GoldenSource Source { get; }

    public YamlNode Root { get; }

    /// <summary>An id, or <c>id@version</c>.</summary>
    public YamlScalar Rulebook { get; }

    /// <summary>Whether it is in the first release's format, in which an error that is not listed passes.</summary>
    public bool IsFormat1 => GoldenCase.NumberOf(Root.Scalar("format")) == 1;

    public string Id => Rulebook.Text.Split('@')[0];

    public ImmutableArray<GoldenCase> Cases { get; }

    /// <summary>The declarations of mutants that cannot change a result.</summary>
    public ImmutableArray<YamlNode> Equivalents => Root["equivalent"]?.Items ?? [];

    public IEnumerable<Diagnostic> Warnings => Cases.IsEmpty
        ? [Rulebook.Span.Warning(ValidationCodes.NoCases, "this file has no cases.")]
        : from golden in Cases
          where golden.Node.TextOf("origin") is null or "" && !golden.IsSnapshot
          select golden.Span.Warning(
              ValidationCodes.NoOrigin, "this case does not say where its figures come from.", "add 'origin'.");

    /// <exception cref="RulebookException">The file cannot be read, or is not a golden file.</exception>
    public static GoldenFile Read(GoldenSource source, Limits limits)
    {
        var problems = new List<Diagnostic>();
        var text = SourceFile.Read(source.File.Name, source.File.Open, limits.MaxRulebookBytes);
        var root = YamlReader.Read(text, limits, problems) ?? throw new RulebookException(problems);
        problems.AddRange(Schema.Validate(root).Select(failure => failure.Problem).Take(limits.MaxProblems));
        if (problems.Count == 0 && root.Scalar("rulebook") is { } rulebook)
        {
            var file = new GoldenFile(source, root, rulebook);
            problems.AddRange(file.Problems());
            if (problems.Count == 0)
            {
                return file;
            }
        }

        throw new RulebookException(problems.OrderBy(problem => problem.Line));
    }

    private IEnumerable<Diagnostic> Problems()
    {
        YamlNode[] blocks = [Root, .. Cases.Select(golden => golden.Node)];
        var findings = Cases.SelectMany(golden => golden.Findings?.Items ?? []).ToArray();
        return
        [
            .. from finding in findings
               where finding["code"] is null && (finding["severity"] is null || finding["message"] is null)
               select finding.Span.Error(Codes.MissingKey, "a finding needs 'code', or else 'severity' and 'message'."),
            .. from finding in findings
               from amount in (finding["names"]?.Pairs ?? []).Select(pair => pair.Value).Append(finding["amount"])
               where amount is not null && GoldenCase.NumberOf(amount as YamlScalar) is null
               select amount.Span.Error(Codes.BadValue, "an amount is a number."),
            .. from date in blocks.Select(block => block.Scalar("as_of"))
               where date is not null && !PlainValue.TryParse(date.Text, ValueKind.Date, out _)
               select date.Span.Error(Codes.BadValue, "'as_of' is not a date.", "write it as YYYY-MM-DD."),
            .. from tolerance in blocks.Select(block => block["tolerance"]).OfType<YamlNode>()
               from amount in tolerance.Pairs.Select(pair => pair.Value).Append(tolerance).OfType<YamlScalar>()
               where GoldenCase.NumberOf(amount) is not >= 0
               select amount.Span.Error(Codes.BadValue, "a tolerance is a number of 0 or more."),
            .. from same in Cases.GroupBy(golden => golden.Name)
               from again in same.Skip(1)
               select again.Span.Error(
                   Codes.RepeatedKey, $"the case on line {same.First().Span.Line} has the same name.", "rename one."),
            .. from golden in Cases
               where golden.Refused is not null
                   && (golden.Node["expect"] ?? golden.Node["rows"] ?? golden.Node["findings"]) is not null
               select golden.Span.Error(
                   ValidationCodes.BadCase,
                   "a run that is refused has no outputs, rows or findings.",
                   "keep one or the other."),
        ];
    }
}
