using System.Collections.ObjectModel;
using System.Text;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data;

/// <summary>The sign between the whole part of a number and its fraction.</summary>
public enum DecimalMark
{
    /// <summary>1,234.5</summary>
    Point,

    /// <summary>1.234,5</summary>
    Comma,
}

/// <summary>The order of day and month in a date that ends with its year.</summary>
public enum DateOrder
{
    /// <summary>31/12/2026</summary>
    DayFirst,

    /// <summary>12/31/2026</summary>
    MonthFirst,
}

/// <summary>
/// What a file's own evidence may not settle. A cell that contradicts what is stated here is refused.
/// </summary>
public sealed record ReadOptions
{
    internal static ReadOptions Default { get; } = new();

    /// <summary>The decimal mark of numbers that a table holds as text.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The order of dates that a table holds as text.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The encoding of a CSV file that has no byte-order mark.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>
    /// The file's own header for a column, under the key <c>column</c> or <c>table.column</c>. An empty header says
    /// that the file does not have the column.
    /// </summary>
    public IReadOnlyDictionary<string, string> Headers { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The limits for what is read before a run starts.</summary>
    public Limits Limits { get; init; } = Limits.Default;

    /// <summary>The currency in which an input file says that its figures are reported.</summary>
    internal string? ReportingCurrency { get; init; }

    /// <summary>Stops what is read before a run starts.</summary>
    internal CancellationToken Cancellation { get; init; }

    /// <summary>
    /// Is told, on the run's thread, a table's name and the share of it that is read. The last call gives 1.
    /// </summary>
    internal Action<string, double>? Progress { get; init; }

    internal static DecimalMark? MarkNamed(string? name) => name switch
    {
        "point" => Data.DecimalMark.Point,
        "comma" => Data.DecimalMark.Comma,
        _ => null,
    };

    internal static DateOrder? OrderNamed(string? name) => name switch
    {
        "day-first" => Data.DateOrder.DayFirst,
        "month-first" => Data.DateOrder.MonthFirst,
        _ => null,
    };

    /// <summary>The encoding with a name such as windows-1250, or with a code page's number; else null.</summary>
    internal static Encoding? EncodingNamed(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            var digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
            return int.TryParse(digits, CultureInfo.InvariantCulture, out var page)
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }
}
