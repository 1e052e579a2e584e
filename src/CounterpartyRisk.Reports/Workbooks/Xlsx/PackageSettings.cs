using System.IO.Compression;
using System.Xml.Linq;
using CounterpartyRisk.Reports.Workbooks.Cells;
using SpreadCheetah;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

/// <summary>
/// Adds to a finished package what SpreadCheetah cannot write: defined names, recalculation on opening, and print
/// settings.
/// </summary>
internal static class PackageSettings
{
    private const int A4 = 9;
    private const int CharactersAcrossPaper = 270;

    /// <summary>Nobody prints a larger sheet, and editing it would take much memory.</summary>
    private const int MaxPrintedBytes = 4 << 20;

    private static readonly string[] Margins = ["left", "right", "top", "bottom", "header", "footer"];
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    public static void Add(Stream package, IReadOnlyList<Page> pages, IEnumerable<(string Name, string Address)> names)
    {
        using var zip = new ZipArchive(package, ZipArchiveMode.Update, leaveOpen: true);
        XElement[] defined =
        [
            .. names.Select(name => Defined(name.Name, name.Address)),
            .. pages.Select(
                (page, index) => Defined("_xlnm.Print_Titles", Repeated(page), new XAttribute("localSheetId", index))),
        ];
        Edit(Part("xl/workbook.xml"), book =>
            book.Add(
                new XElement(Main + "definedNames", defined),
                new XElement(Main + "calcPr", new XAttribute("fullCalcOnLoad", 1))));
        foreach (var (index, page) in pages.Index())
        {
            if (Part($"xl/worksheets/sheet{index + 1}.xml") is { Length: <= MaxPrintedBytes } part)
            {
                Edit(part, sheet => FitToWidth(sheet, 1 + (page.Widths.Sum() / CharactersAcrossPaper)));
            }
        }

        ZipArchiveEntry Part(string name) =>
            zip.GetEntry(name) ?? throw new InvalidDataException($"The package has no {name}.");
    }

    private static XElement Defined(string name, string address, XAttribute? sheet = null) =>
        new(Main + "definedName", new XAttribute("name", name), sheet, address);

    // What stays in view on the screen is on every sheet of paper.
    private static string Repeated(Page page)
    {
        var (prefix, (rows, columns)) = (Excel.Prefix(page.Name), page.Frozen);
        return $"{(columns > 0 ? $"{prefix}$A:${SpreadsheetUtility.GetColumnName(columns)}," : "")}{prefix}$1:${rows}";
    }

    private static void FitToWidth(XElement sheet, int across)
    {
        if (sheet.Element(Main + "sheetPr") is not { } properties)
        {
            sheet.AddFirst(properties = new XElement(Main + "sheetPr"));
        }

        properties.Add(new XElement(Main + "pageSetUpPr", new XAttribute("fitToPage", 1)));
        sheet.Add(new XElement(Main + "pageMargins", Margins.Select(side => new XAttribute(side, 0.4))));
        sheet.Add(new XElement(
            Main + "pageSetup",
            new XAttribute("paperSize", A4),
            new XAttribute("fitToWidth", across),
            new XAttribute("fitToHeight", 0),
            new XAttribute("orientation", "landscape")));
    }

    private static void Edit(ZipArchiveEntry part, Action<XElement> change)
    {
        using var stream = part.Open();
        var root = XElement.Load(stream, LoadOptions.PreserveWhitespace);
        change(root);
        stream.SetLength(0);
        root.Save(stream, SaveOptions.DisableFormatting);
    }
}
