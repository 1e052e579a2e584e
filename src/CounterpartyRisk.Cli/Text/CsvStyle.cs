using Microsoft.Win32;

namespace CounterpartyRisk.Cli.Text;

/// <summary>The separator and the decimal mark of a CSV file that is written.</summary>
internal sealed record CsvStyle(char Separator, char DecimalMark)
{
    private const string RegionalSettings = @"HKEY_CURRENT_USER\Control Panel\International";

    public static CsvStyle Commas { get; } = new(',', '.');

    public static CsvStyle Semicolons { get; } = new(';', ',');

    /// <summary>
    /// What Excel expects on this machine. A line <c>sep=</c> cannot stand in for it: Excel would then ignore the
    /// byte-order mark, and would still take a decimal point for a mark between thousands.
    /// </summary>
    public static CsvStyle OfThisMachine() => OperatingSystem.IsWindows()
        ? Of(Registry.GetValue(RegionalSettings, "sList", null), Registry.GetValue(RegionalSettings, "sDecimal", null))
        : Commas;

    /// <summary>The style for the list separator and the decimal mark of Windows' regional settings.</summary>
    public static CsvStyle Of(object? listSeparator, object? decimalMark) => (listSeparator, decimalMark) switch
    {
        (_, ",") => Semicolons,
        (";", _) => new(';', '.'),
        _ => Commas,
    };
}
