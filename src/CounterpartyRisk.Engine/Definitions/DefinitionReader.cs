using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>Reads a rulebook file, checks it against the schema, and splits it into entries.</summary>
internal static class DefinitionReader
{
    public static DocumentSchema Schema { get; } = new("rulebook");

    /// <exception cref="RulebookException">
    /// The file does not even say which version of which rulebook it is.
    /// </exception>
    public static Definition Read(SourceFile file, Limits limits)
    {
        var problems = new List<Diagnostic>();
        var root = YamlReader.Read(file, limits, problems) ?? throw new RulebookException(problems);
        var sections = Enum.GetValues<Section>().Select(section => root[Phrases.Keyword(section)]);
        if (sections.Sum(node => node?.Pairs.Length + node?.Items.Length) > limits.MaxSteps)
        {
            var problem = $"the rulebook has more than the limit of {Phrases.Count(limits.MaxSteps)} steps.";
            throw new RulebookException(root.Span.Error(Codes.OverLimit, problem));
        }

        var failures = Schema.Validate(root).Take(limits.MaxProblems).ToList();
        problems.AddRange(failures.Select(failure => failure.Problem));
        var broken = failures.Where(failure => failure.Path.Length > 1)
            .Select(failure => (failure.Path[0], failure.Path[1]))
            .ToHashSet();

        var from = root.Scalar("effective_from");
        var dated = PlainValue.TryParse(from?.Text ?? "", ValueKind.Date, out var date);
        if (from is not null && !dated && !failures.Exists(failure => failure.Path is ["effective_from"]))
        {
            problems.Add(from.Span.Error(Codes.BadValue, $"{from.Text} is not a date in the calendar."));
        }

        var cannotGoOn = failures.Exists(failure => failure.Path is ["format"]) || failures.Count == limits.MaxProblems;
        if (root.TextOf("id") is not { } id || root.TextOf("version") is not { } version || !dated || cannotGoOn)
        {
            throw new RulebookException(problems.OrderBy(problem => problem.Line));
        }

        if (root["extends"] is null)
        {
            problems.AddRange(FirstVersionProblems(root));
        }

        return new Definition(id, version, date.AsDate(), [root], [.. Entries(root, broken)], [.. problems]);
    }

    private static IEnumerable<Diagnostic> FirstVersionProblems(YamlNode root)
    {
        // A misspelt key already has its message.
        var written = root.Pairs.Select(pair => pair.Key.Text).Except(["inputs"]).ToArray();
        foreach (var key in (string[])["title", "outputs"])
        {
            if (root[key] is null && Phrases.Nearest(key, written) is null)
            {
                yield return root.Pairs[0].Key.Span.Error(Codes.MissingKey, $"the file needs the key '{key}'.");
            }
        }

        if (root.Scalars("remove") is [var removed, ..])
        {
            yield return removed.Span.Error(Codes.MissingKey, "'remove' needs 'extends'.");
        }
    }

    private static IEnumerable<Entry> Entries(YamlNode root, HashSet<(string, string)> broken)
    {
        foreach (var section in (Section[])[Section.Parameters, Section.Inputs, Section.Tables, Section.Steps])
        {
            var key = Phrases.Keyword(section);
            foreach (var (name, node) in root[key]?.Pairs ?? [])
            {
                var fullName = section == Section.Steps && node.TextOf("each") is { } table
                    ? $"{table}.{name.Text}"
                    : name.Text;
                yield return new Entry(section, fullName, name.Span, node, broken.Contains((key, name.Text)));
            }
        }

        foreach (var (index, node) in (root["checks"]?.Items ?? []).Index())
        {
            var span = (node["name"] ?? node["require"] ?? node).Span;
            var checkName = node.TextOf("name") ?? node.TextOf("code") ?? "";
            yield return new Entry(Section.Checks, checkName, span, node, broken.Contains(("checks", $"{index}")));
        }
    }
}
