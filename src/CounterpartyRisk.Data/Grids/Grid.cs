using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Grids;

/// <summary>The rows of a CSV file or a sheet, one at a time.</summary>
internal abstract class Grid(string name) : IDisposable
{
    /// <summary>The file or sheet, as messages name it.</summary>
    public string Name { get; } = name;

    /// <summary>The line on which the row starts, from 1.</summary>
    public long Line { get; protected set; }

    /// <summary>How many cells the row has.</summary>
    public int Count { get; protected set; }

    /// <summary>The share of the file that has been read.</summary>
    public abstract double Progress { get; }

    /// <summary>A column's letters, as a spreadsheet shows them.</summary>
    public static string Letters(int position) => (position < 26 ? "" : Letters((position / 26) - 1)) + (char)('A' + (position % 26));

    /// <summary>Goes to the next row that has something in it.</summary>
    /// <exception cref="RulebookException">The rest of the file cannot be read.</exception>
    public abstract bool MoveNext();

    /// <summary>A cell's text without the spaces around it. It lasts until the grid moves.</summary>
    public abstract ReadOnlySpan<char> Text(int position);

    /// <summary>A cell that is more than text; null for any other.</summary>
    public virtual TypedCell? Typed(int position) => null;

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

    public Diagnostic Error(string code, string message, string? mend) => new(code, message) { File = Name, Line = Line, Mend = mend };

    /// <summary>Places the problem of one cell of the row.</summary>
    public virtual Diagnostic At(int position, Diagnostic problem) => problem with { File = Name, Line = Line };
}

/// <summary>A workbook's cell that holds a number, a date, a flag, or nothing that can be used.</summary>
internal sealed record TypedCell(Value Value)
{
    public const string ErrorMend = "mend its formula, or enter the value.";

    /// <summary>The currency that its format shows.</summary>
    public string? Currency { get; init; }

    /// <summary>Whether its format shows it in thousands or millions.</summary>
    public bool IsShownScaled { get; init; }

    /// <summary>Why it has no value, in words that follow the name of its column.</summary>
    public (string Problem, string Mend)? Fault { get; init; }

    public static TypedCell Faulty(string problem, string mend) => new(default(Value)) { Fault = (problem, mend) };

    public static TypedCell Error(string error) => Faulty($"holds the error {error}", ErrorMend);
}
