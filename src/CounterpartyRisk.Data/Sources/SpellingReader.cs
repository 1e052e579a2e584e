using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Reads a column through a source's <c>values</c> and <c>other</c>, and else as it stands.</summary>
internal sealed class SpellingReader(SourceColumn rule, CellReader reader)
{
    private const int MaxCaught = 200;

    private readonly bool hasSpellings = rule.HasSpellings;
    private readonly SpellingCache<Meaning> remembered = new();
    private readonly OrderedDictionary<string, StrongBox<long>> caught = [];

    public CellReader Reader => reader;

    /// <summary>The spellings that <c>other</c> caught.</summary>
    public IEnumerable<CaughtValue> Caught =>
        caught.Select(pair => new CaughtValue(rule.Field.Name, pair.Key, pair.Value.Value));

    /// <summary>Reads the cell of the grid's row into the next row of a batch, or gives its problem.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Diagnostic? Read(Grid grid, RowBatch batch, int index) =>
        hasSpellings ? ReadSpelling(grid, batch, index) : reader.Read(grid, batch, index);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Diagnostic? ReadSpelling(Grid grid, RowBatch batch, int index)
    {
        var meaning = MeaningOf(grid);
        if (meaning.Cell is not { } cell)
        {
            return meaning.Problem ?? reader.Read(grid, batch, index);
        }

        cell.PutInto(batch, index);
        meaning.Rows?.Value += 1;
        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Meaning MeaningOf(Grid grid)
    {
        var position = reader.Column.Position;
        if (grid.Typed(position) is { } faulty && grid.Text(position).IsEmpty)
        {
            return faulty.ErrorText is { } error ? Find(error) : new();
        }

        if (remembered.Find(grid, position) is not { } meaning)
        {
            meaning = Find(grid.Text(position).ToString());
            remembered.Add(grid.Text(position), meaning);
        }

        return meaning;
    }

    private Meaning Find(string spelling)
    {
        var clean = TextKey.Clean(spelling);
        var listed = Listed(StringComparison.Ordinal) is [_] exact ? exact : Listed(StringComparison.OrdinalIgnoreCase);
        if (listed.Length > 1)
        {
            var problem = $"{reader.Column.Subject} holds {Phrases.Quote(clean)}, which 'values' lists only in other "
                + "letter cases, with different meanings.";
            return new() { Problem = new(DataCodes.Ambiguous, problem) { Mend = "list this spelling too." } };
        }

        // A spreadsheet's error is not one more code, but a value that is missing.
        var isCaught = listed is [] && rule.Other is not null && clean != "" && !Words.IsError(clean);
        if ((listed is [var only] ? only : isCaught ? rule.Other : null) is not { } value)
        {
            return new();
        }

        if (value.IsBlank && reader.Column.Field.IsRequired)
        {
            var subject = $"{reader.Column.Subject} holds {Phrases.Quote(clean)}, whose meaning in the source";
            return new() { Problem = rule.Field.Refusal(subject, "") with { Mend = "give it a meaning." } };
        }

        return new() { Cell = new(value), Rows = isCaught ? CountOf(clean) : null };

        Value[] Listed(StringComparison how) =>
            [.. rule.Values.Where(pair => pair.Spelling.Equals(clean, how)).Select(pair => pair.Meaning).Distinct()];
    }

    private StrongBox<long> CountOf(string spelling)
    {
        var key = caught.Count < MaxCaught || caught.ContainsKey(spelling) ? spelling : "(further values)";
        return caught.GetValueOrDefault(key) ?? (caught[key] = new());
    }

    /// <summary>What a spelling means. With no cell and no problem, it is read as it stands.</summary>
    private sealed record Meaning
    {
        public KnownCell? Cell { get; init; }

        public Diagnostic? Problem { get; init; }

        /// <summary>The count of its rows, if <c>other</c> catches it.</summary>
        public StrongBox<long>? Rows { get; init; }
    }
}
