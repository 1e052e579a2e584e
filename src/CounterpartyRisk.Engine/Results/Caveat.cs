using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Results;

/// <summary>
/// A reason why figures are not those of the shipped rules. Every output puts these before its first figure.
/// </summary>
/// <param name="Label">"Changed rules" or "What-if".</param>
/// <param name="Text">The rest of the sentence, with its full stop.</param>
internal sealed record Caveat(string Label, string Text)
{
    private const int MaxNamed = 6;

    /// <summary>The changed rules of a run, if it has any, and then each of its what-ifs.</summary>
    public static IReadOnlyList<Caveat> Of(RunResult result) => [.. Of(result.Rulebook), .. WhatIfs(result)];

    /// <summary>The changed rules among a rulebook and all that it uses; empty if there are none.</summary>
    public static IReadOnlyList<Caveat> Of(Rulebook rulebook) => Of(rulebook.Plan.Definitions);

    public static IReadOnlyList<Caveat> Of(IEnumerable<Definition> definitions)
    {
        // The user's own edits come first, so that old copies do not crowd them out of the list.
        var changed = definitions.Where(definition => definition.Origin == Origin.Changed)
            .OrderBy(FolderWarnings.IsOutdated)
            .ToArray();
        var verb = changed.Length == 1 ? "differs" : "differ";
        return changed is [] ? [] : [new("Changed rules", $"{Names(changed)} {verb} from the shipped text.")];
    }

    public static IEnumerable<Caveat> WhatIfs(RunResult result) =>
        result.Overrides.Select(set => new Caveat("What-if", $"{set.Key} is set to {set.Value.ToDisplayString()}."));

    /// <summary>The first few rulebooks by name, and the rest as a count.</summary>
    public static string Names(IReadOnlyList<Definition> definitions)
    {
        var names = definitions.Select(definition => definition.Reference);
        var shown = definitions.Count <= MaxNamed
            ? names
            : names.Take(MaxNamed - 1).Append($"{definitions.Count - MaxNamed + 1} other rulebooks");
        return Phrases.List(shown, "and");
    }

    public override string ToString() => $"{Label}: {Text}";
}
