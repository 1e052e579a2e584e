using System.IO.Compression;
using System.Xml.Linq;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

/// <summary>Adds to a finished package what SpreadCheetah cannot write: defined names, recalculation on opening, and paper sizes.</summary>
internal static class PackageSettings
{
    private const int A4 = 9;

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    public static void Add(Stream package, IEnumerable<Page> pages, IEnumerable<(string Name, string Address)> names)
    {
        using var zip = new ZipArchive(package, ZipArchiveMode.Update, leaveOpen: true);
        Edit(zip, "xl/workbook.xml", book => book.Add(
            new XElement(Main + "definedNames", names.Select(name => new XElement(Main + "definedName", new XAttribute("name", name.Name), name.Address))),
            new XElement(Main + "calcPr", new XAttribute("fullCalcOnLoad", 1))));
        foreach (var (index, _) in pages.Index().Where(page => page.Item.FitsPaper))
        {
            Edit(zip, $"xl/worksheets/sheet{index + 1}.xml", FitToWidth);
        }
    }

    private static void FitToWidth(XElement sheet)
    {
        if (sheet.Element(Main + "sheetPr") is not { } properties)
        {
            sheet.AddFirst(properties = new XElement(Main + "sheetPr"));
        }

        properties.Add(new XElement(Main + "pageSetUpPr", new XAttribute("fitToPage", 1)));
        sheet.Add(new XElement(
            Main + "pageSetup", new XAttribute("paperSize", A4), new XAttribute("fitToHeight", 0), new XAttribute("orientation", "landscape")));
    }

    private static void Edit(ZipArchive zip, string part, Action<XElement> change)
    {
        using var stream = (zip.GetEntry(part) ?? throw new InvalidDataException($"The package has no {part}.")).Open();
        var root = XElement.Load(stream, LoadOptions.PreserveWhitespace);
        change(root);
        stream.SetLength(0);
        root.Save(stream, SaveOptions.DisableFormatting);
    }
}
