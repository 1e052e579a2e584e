using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Web.Loading;

namespace CounterpartyRisk.Web.Calculations;

/// <summary>
/// Edited rulebooks, laid over the saved ones for the length of one request. Each is known by its file:
/// <c>id/version.yaml</c>.
/// </summary>
internal sealed class Drafts(RulebookLibrary saved, IReadOnlyDictionary<string, string> texts)
{
    private const string Folder = "draft/";

    public IReadOnlyDictionary<string, string> Texts => texts;

    /// <exception cref="RulebookException">A draft cannot be read, or has become another rulebook.</exception>
    public RulebookLibrary Library =>
        field ??= texts.Aggregate(saved, (library, draft) => With(library, draft.Key, draft.Value));

    /// <summary>The files that a rulebook is made of: its own first, then those that it extends and uses.</summary>
    public static IEnumerable<string> FilesOf(Rulebook rulebook) =>
        rulebook.Plan.Definitions
            .SelectMany(definition => definition.Files.Select(file => NameOf(definition.Id, file)))
            .Distinct();

    /// <summary>Whether a rulebook, or one that it extends, is a draft.</summary>
    public static bool IsDraft(Definition definition) =>
        definition.Files.Any(file => file.Path == Folder + NameOf(definition.Id, file));

    /// <summary>The text of a file: its draft, or else what is saved.</summary>
    public string TextOf(string name) => texts.GetValueOrDefault(name) ?? Saved(name).Text;

    public IEnumerable<Finding> Findings(Rulebook rulebook) =>
        from name in texts.Keys
        let isUsed = rulebook.Plan.Definitions
            .SelectMany(definition => definition.Files)
            .Any(file => file.Path == Folder + name)
        select new Finding(
            Severity.Warning,
            isUsed
                ? $"This result rests on a draft of {name}, not on the saved rulebook."
                : $"The draft of {name} has no part in this result.");

    /// <summary>These drafts with what-ifs written into the files that declare the parameters.</summary>
    /// <exception cref="RulebookException">The rulebook has no such parameter, or a value does not fit.</exception>
    public Drafts WithWhatIfs(Rulebook rulebook, Dictionary<string, Value> whatIfs)
    {
        var log = new RunLog(saved.Limits, default);
        var (plan, applied) = Overrides.Apply(rulebook.Plan, whatIfs, log);
        log.ThrowIfRefused();
        var edits =
            from parameter in plan.Nodes.OfType<Compute>()
            where parameter.Slot.Role == Role.Parameter
                && applied?.ContainsKey(Overrides.NameOf(parameter.Slot)) == true
            let literal = (Literal)parameter.Formula
            group literal by (parameter.Slot.Owner.Definition.Id, File: literal.Span.File!);
        var all = texts.ToDictionary();
        foreach (var file in edits)
        {
            // From the end, so that the places of the earlier ones stay as they are.
            var text = file.Key.File.Text;
            var lastFirst = file.DistinctBy(literal => literal.Span).OrderByDescending(literal => literal.Span.Start);
            foreach (var literal in lastFirst)
            {
                text = text[..literal.Span.Start] + Written(literal.Value) + text[literal.Span.End..];
            }

            all[NameOf(file.Key.Id, file.Key.File)] = text;
        }

        return new Drafts(saved, all);
    }

    private static string NameOf(string id, SourceFile file) => $"{id}/{Path.GetFileName(file.Path)}";

    private static string Written(Value value) =>
        value.Kind == ValueKind.Text ? $"'{value.AsText().Replace("'", "''")}'" : FieldText.Spell(value);

    public SourceFile Saved(string name)
    {
        var id = name.Split('/')[0];
        return saved.HistoryOf(id).Versions
            .Select(version => version.File)
            .FirstOrDefault(file => NameOf(id, file) == name)
            ?? throw new RulebookException(
                WebCodes.BadDraft, $"there is no rulebook file {Phrases.Quote(name)}.", "discard its draft.");
    }

    private RulebookLibrary With(RulebookLibrary library, string name, string text)
    {
        Saved(name);
        var file = SourceFile.Read(
            Folder + name, () => new MemoryStream(Encoding.UTF8.GetBytes(text)), saved.Limits.MaxRulebookBytes);
        var drafted = library.With(file, out var definition);
        if (!name.StartsWith($"{definition.Id}/", StringComparison.Ordinal))
        {
            throw new RulebookException(definition.Documents[0]["id"]!.Span.Error(
                WebCodes.BadDraft,
                "a draft must keep its rulebook's id.",
                "save a new rulebook in the rules folder."));
        }

        return drafted;
    }
}
