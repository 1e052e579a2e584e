using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Validation;

/// <summary>What is to be checked or tested.</summary>
/// <param name="Library">Where its rulebooks, and all that they use, are found.</param>
/// <param name="Ids">Its own rulebooks.</param>
/// <param name="Golden">Its golden files.</param>
internal sealed record RuleSet(RulebookLibrary Library, ImmutableArray<string> Ids, ImmutableArray<GoldenSource> Golden)
{
    /// <summary>
    /// Where it is one rulebook of a rules folder: the golden files of the others, whose cases may notice its mutants
    /// too.
    /// </summary>
    public ImmutableArray<GoldenSource> OtherGolden { get; init; } = [];

    public static RuleSet Of(RulebookLibrary library, IEnumerable<string> ids)
    {
        var all = library.Ids.SelectMany(id => library.FilesOf(id)).ToArray();
        var golden = ids.SelectMany(id => library.FilesOf(id))
            .Where(file => file.IsGolden)
            .OrderBy(file => file.Name, StringComparer.Ordinal);
        return new(library, [.. ids], [.. golden.Select(file => new GoldenSource(file, all))]);
    }

    /// <summary>What is wrong with its rulebooks.</summary>
    public ImmutableArray<Diagnostic> Errors() =>
        [.. InParallel.Map(Ids, Library.Check).SelectMany(problems => problems).Distinct()];

    /// <summary>The golden files that can be read. What is wrong with the others is added to the problems.</summary>
    public ImmutableArray<GoldenFile> ReadGoldenFiles(List<Diagnostic> problems)
    {
        var files = ImmutableArray.CreateBuilder<GoldenFile>();
        foreach (var source in Golden)
        {
            try
            {
                files.Add(GoldenFile.Read(source, Library.Limits));
            }
            catch (RulebookException e)
            {
                problems.AddRange(e.Diagnostics);
            }
        }

        return files.ToImmutable();
    }
}
