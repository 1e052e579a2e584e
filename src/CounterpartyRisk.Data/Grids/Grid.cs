using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Grids;

/// <summary>The rows of a CSV file or a sheet, one at a time.</summary>
internal abstract class Grid(string name) : IDisposable
{
    private char[] characters = [];
    private (int Start, int Length)[] cells = [];

    /// <summary>The file or sheet, as messages name it.</summary>
    public string Name { get; } = name;

    /// <summary>The line on which the row starts, from 1.</summary>
    public long Line { get; protected set; }

    /// <summary>How many cells the row has.</summary>
    public int Count { get; protected set; }

    /// <summary>Whether commas part its cells.</summary>
    public virtual bool IsCommaSeparated => false;

    /// <summary>The name of its sheet, if it is one.</summary>
    public virtual string SheetName => "";

    /// <summary>The share of the file that has been read.</summary>
    public abstract double Progress { get; }

    /// <summary>The row's typed cells; null in a file that has only text.</summary>
    protected TypedCell?[]? TypedCells { get; set; }

    /// <summary>The text in which the row's cells lie.</summary>
    protected char[] Characters => characters;

    /// <summary>Where each cell lies in <see cref="Characters"/>.</summary>
    protected ReadOnlySpan<(int Start, int Length)> Places => cells;

    /// <summary>Where the part of <see cref="Characters"/> starts that holds nothing of the file.</summary>
    protected int FreeFrom { get; set; }

    /// <summary>A column's letters, as a spreadsheet shows them.</summary>
    public static string Letters(int position) =>
        (position < 26 ? "" : Letters((position / 26) - 1)) + (char)('A' + (position % 26));

    /// <summary>Goes to the next row that has something in it.</summary>
    /// <exception cref="RulebookException">The rest of the file cannot be read.</exception>
    public abstract bool MoveNext();

    /// <summary>A cell's text without the spaces around it. It lasts until the grid moves.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<char> Text(int position) => characters.AsSpan(cells[position].Start, cells[position].Length);

    /// <summary>The start of a cell's text, in the form that is fastest to compare.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShortText Short(int position) => new(characters.AsSpan(cells[position].Start), cells[position].Length);

    /// <summary>A cell that is more than text; null for any other.</summary>
    public TypedCell? Typed(int position) => TypedCells?[position];

    /// <summary>Gives later rows a number of cells, if a test allows it. Only a row with another asks it.</summary>
    public virtual void Fit(int count, Lazy<bool> isAllowed)
    {
    }

    /// <summary>Whether a cell lies in a merged range of several rows.</summary>
    public virtual bool IsMerged(int position) => false;

    /// <summary>Puts another cell in the place of one of the row's, as filling down does.</summary>
    public void Replace(int position, ReadOnlySpan<char> text, TypedCell? typed)
    {
        text.CopyTo(RoomForText(FreeFrom + text.Length).AsSpan(FreeFrom));
        cells[position] = (FreeFrom, text.Length);
        FreeFrom += text.Length;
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

    /// <summary>Takes the texts of a new row.</summary>
    protected void SetRow(string[] texts)
    {
        RoomForCells(Count = texts.Length);
        FreeFrom = 0;
        for (var position = 0; position < texts.Length; position++)
        {
            Replace(position, texts[position], Typed(position));
        }
    }

    protected char[] RoomForText(int length)
    {
        if (length + ShortText.MaxLength > characters.Length)
        {
            Array.Resize(ref characters, Math.Max(length + ShortText.MaxLength, 2 * characters.Length));
        }

        return characters;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected (int Start, int Length)[] RoomForCells(int count)
    {
        if (count > cells.Length)
        {
            Array.Resize(ref cells, 2 * count);
        }

        return cells;
    }

    /// <summary>Puts a shorter text in the place of a cell's.</summary>
    protected void Shorten(int position, ReadOnlySpan<char> text)
    {
        text.CopyTo(characters.AsSpan(cells[position].Start));
        cells[position].Length = text.Length;
    }
}
