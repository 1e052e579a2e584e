using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Grids;

/// <summary>The rows of a CSV file or a sheet, one at a time.</summary>
internal abstract class Grid(string name) : IDisposable
{
    private char[] characters = [];
    private (int Start, int Length)[] cells = [];
    private int used;

    /// <summary>The file or sheet, as messages name it.</summary>
    public string Name { get; } = name;

    /// <summary>The line on which the row starts, from 1.</summary>
    public long Line { get; protected set; }

    /// <summary>How many cells the row has.</summary>
    public int Count { get; private set; }

    /// <summary>Whether commas part its cells.</summary>
    public virtual bool IsCommaSeparated => false;

    /// <summary>The name of its sheet, if it is one.</summary>
    public virtual string SheetName => "";

    /// <summary>The share of the file that has been read.</summary>
    public abstract double Progress { get; }

    /// <summary>The row's typed cells; null in a file that has only text.</summary>
    protected TypedCell?[]? TypedCells { get; init; }

    /// <summary>A column's letters, as a spreadsheet shows them.</summary>
    public static string Letters(int position) =>
        (position < 26 ? "" : Letters((position / 26) - 1)) + (char)('A' + (position % 26));

    /// <summary>Goes to the next row that has something in it.</summary>
    /// <exception cref="RulebookException">The rest of the file cannot be read.</exception>
    public abstract bool MoveNext();

    /// <summary>A cell's text without the spaces around it. It lasts until the grid moves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Text(int position) => characters.AsSpan(cells[position].Start, cells[position].Length);

    /// <summary>A cell that is more than text; null for any other.</summary>
    public TypedCell? Typed(int position) => TypedCells?[position];

    /// <summary>Whether a cell lies in a merged range of several rows.</summary>
    public virtual bool IsMerged(int position) => false;

    /// <summary>Puts another cell in the place of one of the row's, as filling down does.</summary>
    public void Replace(int position, ReadOnlySpan<char> text, TypedCell? typed)
    {
        if (used + text.Length > characters.Length)
        {
            Array.Resize(ref characters, 2 * (used + text.Length));
        }

        text.CopyTo(characters.AsSpan(used));
        (cells[position], used) = ((used, text.Length), used + text.Length);
        TypedCells?[position] = typed;
    }

    /// <summary>What the user should know of the rows that were read. It is asked after the last.</summary>
    public abstract Finding? Remark(bool readsFreeText);

    public abstract void Dispose();

    public string[] Texts()
    {
        var texts = new string[Count];
        for (var position = 0; position < texts.Length; position++)
        {
            texts[position] = Text(position).ToString();
        }

        return texts;
    }

    public Diagnostic Error(string code, string message, string? fix) =>
        new(code, message) { File = Name, Line = Line, Mend = fix };

    /// <summary>Places the problem of one cell of the row.</summary>
    public virtual Diagnostic At(int position, Diagnostic problem) => problem with { File = Name, Line = Line };

    /// <summary>Takes the text of a new row, and gives the places of its cells in that text, to be filled in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected Span<(int Start, int Length)> NewRow(ReadOnlySpan<char> text, int count)
    {
        if (text.Length > characters.Length || count > cells.Length)
        {
            (characters, cells) =
                (new char[Math.Max(characters.Length, 2 * text.Length)], new (int, int)[Math.Max(cells.Length, count)]);
        }

        text.CopyTo(characters);
        used = text.Length;
        return cells.AsSpan(0, Count = count);
    }

    /// <summary>Puts a shorter text in the place of a cell's.</summary>
    protected void Shorten(int position, ReadOnlySpan<char> text)
    {
        text.CopyTo(characters.AsSpan(cells[position].Start));
        cells[position].Length = text.Length;
    }
}

/// <summary>A workbook's cell that holds a number, a date, a flag, or nothing that can be used.</summary>
internal sealed record TypedCell(Value Value)
{
    public const string ErrorFix = "fix its formula, or enter the value.";

    /// <summary>The currency that its format shows.</summary>
    public string? Currency { get; init; }

    /// <summary>Whether its format shows it in thousands or millions.</summary>
    public bool IsShownScaled { get; init; }

    /// <summary>The scale, such as TEUR, that its format writes beside it without dividing it.</summary>
    public string? ScaleLabel { get; init; }

    /// <summary>Why it has no value, in words that follow the name of its column.</summary>
    public (string Problem, string Mend)? EvaluationException { get; init; }

    /// <summary>The error that it shows, such as #N/A.</summary>
    public string? ErrorText { get; init; }

    /// <summary>The empty cell below the first of a merged range.</summary>
    public static TypedCell Merged { get; } =
        Faulty("is merged with the cell above it", "unmerge the cells, and fill in each row.");

    public static TypedCell Faulty(string problem, string fix) =>
        new(default(Value)) { EvaluationException = (problem, fix) };

    public static TypedCell Error(string error) =>
        Faulty($"holds the error {error}", ErrorFix) with { ErrorText = error };
}
