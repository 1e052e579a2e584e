using System.IO.Compression;
using System.Xml.Linq;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

/// <summary>
/// Adds to a finished package what SpreadCheetah cannot write: the workbook's view, defined names, recalculation on
/// opening, and print settings.
/// </summary>
internal static class PackageSettings
{
    private const int A4 = 9;
    private const int CharactersAcrossPaper = 270;

    /// <summary>Nobody prints a larger sheet, and editing it would take much memory.</summary>
    private const int MaxPrintedBytes = 4 << 20;

    private static readonly string[] Margins = ["left", "right", "top", "bottom", "header", "footer"];
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    public static void Add(
        Stream package, IReadOnlyList<Worksheet> sheets, IEnumerable<(string Name, string Address)> names)
    {
        using var zip = new ZipArchive(package, ZipArchiveMode.Update, leaveOpen: true);
        XElement[] defined =
        [
            .. names.Select(name => Defined(name.Name, name.Address)),
            .. sheets.Index().Where(entry => entry.Item.Frozen.Rows > 0).Select(PrintTitles),
        ];
        Edit(Part("xl/workbook.xml"), book => Complete(book, defined));
        foreach (var (index, sheet) in sheets.Index())
        {
            if (Part($"xl/worksheets/sheet{index + 1}.xml") is { Length: <= MaxPrintedBytes } part)
            {
                var width = sheet.Widths.Where((_, column) => !sheet.FoldedColumns.Contains(column)).Sum();
                Edit(part, root => FitToWidth(root, 1 + (width / CharactersAcrossPaper)));
            }
        }

        ZipArchiveEntry Part(string name) =>
            zip.GetEntry(name) ?? throw new InvalidDataException($"The package has no {name}.");
    }

    private static void Complete(XElement book, XElement[] defined)
    {
        // The view of each sheet refers to this one, and Excel needs it to exist.
        if (book.Element(Main + "bookViews") is null)
        {
            book.AddFirst(new XElement(Main + "bookViews", new XElement(Main + "workbookView")));
        }

        book.Add(defined is [] ? null : new XElement(Main + "definedNames", defined));
        book.Add(new XElement(Main + "calcPr", new XAttribute("fullCalcOnLoad", 1)));
    }

    private static XElement Defined(string name, string address, XAttribute? sheet = null) =>
        new(Main + "definedName", new XAttribute("name", name), sheet, address);

    // What stays in view on the screen is on every sheet of paper.
    private static XElement PrintTitles((int Index, Worksheet Sheet) entry)
    {
        var (prefix, (rows, columns)) = (Excel.Prefix(entry.Sheet.Name), entry.Sheet.Frozen);
        var left = columns > 0 ? $"{prefix}$A:${Excel.Letter(columns - 1)}," : "";
        return Defined("_xlnm.Print_Titles", $"{left}{prefix}$1:${rows}", new XAttribute("localSheetId", entry.Index));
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
