using System.Security.Cryptography;
using System.Text;
using CounterpartyRisk.Data.Workbooks;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data;

/// <summary>The names of an input template's sheets, on which its writer and the reader agree.</summary>
internal static class InputTemplate
{
    public const string SinglesSheet = "Single inputs";

    /// <summary>The hidden sheet that feeds the drop-downs. No table can have this name.</summary>
    public const string ListsSheet = "(lists)";

    /// <summary>Excel keeps this name for itself.</summary>
    public const string ReservedSheet = "History";

    /// <summary>The table's name, cut to fit, unless Excel refuses it or it could mean something else.</summary>
    public static string SheetOf(InputTable table, IEnumerable<InputTable> allTables)
    {
        var plain = new Sheet(0, Cut(table.Name, Sheet.MaxNameLength), IsHidden: false);
        var taken = allTables.Where(other => other != table).SelectMany(Sheet.NamesOf);
        return plain.IsNamed([SinglesSheet, ReservedSheet, .. taken]) ? UniqueSheetOf(table) : plain.Name;
    }

    /// <summary>A name that only this table has, and that a reader can work out without knowing the others.</summary>
    public static string UniqueSheetOf(InputTable table)
    {
        var suffix = $"~{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(table.Name)), 0, 3)}";
        return Cut(table.Name, Sheet.MaxNameLength - suffix.Length) + suffix;
    }

    private static string Cut(string name, int length) => name[..Math.Min(name.Length, length)];
}
