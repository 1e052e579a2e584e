using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>Reads a rulebook file, checks it against the schema, and splits it into entries.</summary>
internal static class DefinitionReader
{
    public static DocumentSchema Schema { get; } = new("rulebook");

    /// <exception cref="RulebookException">The file does not even say which version of which rulebook it is.</exception>
    public static Definition Read(SourceFile file, Limits limits)
    {
        var problems = new List<Diagnostic>();
        var root = YamlReader.Read(file, limits, problems) ?? throw new RulebookException(problems);
        if (Enum.GetValues<Section>().Select(section => root[Wording.Keyword(section)]).Sum(node => node?.Pairs.Length + node?.Items.Length) > limits.MaxSteps)
        {
            throw new RulebookException(root.Span.Error(Codes.OverLimit, $"the rulebook has more than the limit of {Wording.Count(limits.MaxSteps)} steps."));
        }

        var failures = Schema.Validate(root).Take(limits.MaxProblems).ToList();
        problems.AddRange(failures.Select(failure => failure.Problem));
        var broken = failures.Where(failure => failure.Path.Length > 1).Select(failure => (failure.Path[0], failure.Path[1])).ToHashSet();

        var from = root.Scalar("effective_from");
        var dated = PlainValue.TryParse(from?.Text ?? "", ValueKind.Date, out var date);
        if (from is not null && !dated && !failures.Exists(failure => failure.Path is ["effective_from"]))
        {
            problems.Add(from.Span.Error(Codes.BadValue, $"{from.Text} is not a date in the calendar."));
        }

        if (root.TextOf("id") is not { } id || root.TextOf("version") is not { } version || !dated
            || failures.Exists(failure => failure.Path is ["format"]) || failures.Count == limits.MaxProblems)
        {
            throw new RulebookException(problems.OrderBy(problem => problem.Line));
        }

        if (root["extends"] is null)
        {
            var start = root.Pairs[0].Key.Span;
            problems.AddRange(
                from key in (string[])["title", "outputs"]
                where root[key] is null && Wording.Nearest(key, root.Pairs.Select(pair => pair.Key.Text).Except(["inputs"])) is null
                select start.Error(Codes.MissingKey, $"the file needs the key '{key}'."));
            problems.AddRange(root.Scalars("remove").Take(1).Select(name => name.Span.Error(Codes.MissingKey, "'remove' needs 'extends'.")));
        }

        return new Definition(id, version, date.AsDate(), [root], [.. Entries(root, broken)], [.. problems]);
    }

    private static IEnumerable<Entry> Entries(YamlNode root, HashSet<(string, string)> broken)
    {
        foreach (var section in (Section[])[Section.Parameters, Section.Inputs, Section.Tables, Section.Steps])
        {
            var key = Wording.Keyword(section);
            foreach (var (name, node) in root[key]?.Pairs ?? [])
            {
                var fullName = section == Section.Steps && node.TextOf("each") is { } table ? $"{table}.{name.Text}" : name.Text;
                yield return new Entry(section, fullName, name.Span, node, broken.Contains((key, name.Text)));
            }
        }

        foreach (var (index, node) in (root["checks"]?.Items ?? []).Index())
        {
            var span = (node["name"] ?? node["require"] ?? node).Span;
            yield return new Entry(Section.Checks, node.TextOf("name") ?? "", span, node, broken.Contains(("checks", $"{index}")));
        }
    }
}
