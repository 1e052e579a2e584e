using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Workbooks;

namespace CounterpartyRisk.Reports.Tests.Workbooks;

/// <summary>
/// A cell as the file holds it. The value is a double (a flag is 0 or 1), a string, or an <see cref="ErrorValue"/>.
/// </summary>
internal sealed record StoredCell(object Value, string? Formula);

internal sealed record ErrorValue(string Code);

/// <summary>A workbook that is read and edited as XML, with none of the code that wrote it.</summary>
internal sealed partial class XlsxFile
{
    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private readonly Dictionary<string, XElement> parts;
    private readonly string[] sharedTexts;

    public XlsxFile(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        parts = zip.Entries.ToDictionary(
            entry => entry.FullName, entry => XElement.Load(entry.Open(), LoadOptions.PreserveWhitespace));
        sharedTexts = [.. parts.GetValueOrDefault("xl/sharedStrings.xml")?.Elements().Select(text => text.Value) ?? []];
        Sheets = [.. Book.Descendants(Main + "sheet").Select(sheet => (string)sheet.Attribute("name")!)];
        Names = Book.Descendants(Main + "definedName").Where(name => name.Attribute("localSheetId") is null)
            .ToDictionary(name => (string)name.Attribute("name")!, name => name.Value);
    }

    public List<string> Sheets { get; }

    public Dictionary<string, string> Names { get; }

    /// <summary>Every cell that holds something, as <c>Sheet!A1</c>.</summary>
    public Dictionary<string, StoredCell> Cells => field ??= Sheets
        .SelectMany(sheet => RowsOf(sheet).Elements().Elements().Where(cell => cell.HasElements)
            .Select(cell => ($"{sheet}!{cell.Attribute("r")!.Value}",
                new StoredCell(ValueOf(cell), cell.Element(Main + "f")?.Value))))
        .ToDictionary();

    public IEnumerable<string> VisibleSheets => Book.Descendants(Main + "sheet")
        .Where(sheet => sheet.Attribute("state")?.Value != "hidden")
        .Select(sheet => (string)sheet.Attribute("name")!);

    public XElement Book => parts["xl/workbook.xml"];

    public static XlsxFile Of(Rulebook rulebook, RunInputs inputs, WorkbookOptions? options = null)
    {
        using var stream = new MemoryStream();
        LiveWorkbook.Write(stream, rulebook, inputs, options ?? new(), default);
        return new XlsxFile(stream.ToArray());
    }

    /// <summary>The address of a named cell, or of one row of a named column, from 0.</summary>
    public string AddressOf(string name, int row = 0)
    {
        var start = FirstCell().Match(Names[name]).Groups;
        return $"{start["sheet"]}!{start["column"]}{int.Parse(start["row"].Value, CultureInfo.InvariantCulture) + row}";
    }

    public string XmlOf(string sheet) => RowsOf(sheet).Parent!.ToString();

    /// <summary>The number format of a cell.</summary>
    public string? FormatAt(string address)
    {
        var cell = RowsOf(address.Split('!')[0]).Elements().Elements()
            .First(cell => cell.Attribute("r")!.Value == address.Split('!')[1]);
        var styles = parts["xl/styles.xml"];
        var style = styles.Element(Main + "cellXfs")!.Elements().ElementAt((int)cell.Attribute("s")!);
        return styles.Descendants(Main + "numFmt")
            .FirstOrDefault(format => format.Attribute("numFmtId")!.Value == style.Attribute("numFmtId")?.Value)
            ?.Attribute("formatCode")?.Value;
    }

    public object ValueAt(string address) => Cells.GetValueOrDefault(address)?.Value ?? "";

    /// <summary>The values on the row of a sheet whose cell in some column holds a text.</summary>
    public object[] RowWith(string sheet, char column, string text)
    {
        var row = Cells.First(
            cell => cell.Key.StartsWith($"{sheet}!{column}", StringComparison.Ordinal) && text.Equals(cell.Value.Value))
            .Key[(sheet.Length + 2)..];
        return [.. "ABCDEF".Select(letter => ValueAt($"{sheet}!{letter}{row}"))];
    }

    /// <summary>Types a value into a cell, as a user would, or clears it.</summary>
    public XlsxFile Type(string address, Value value)
    {
        var (sheet, place) = (address.Split('!')[0], address.Split('!')[1]);
        var cell = RowsOf(sheet).Elements().Elements().FirstOrDefault(cell => cell.Attribute("r")!.Value == place);
        if (cell is null)
        {
            cell = new XElement(Main + "c", new XAttribute("r", place));
            var number = string.Concat(place.Where(char.IsDigit));
            if (RowsOf(sheet).Elements().Last().Attribute("r")!.Value != number)
            {
                RowsOf(sheet).Add(new XElement(Main + "row", new XAttribute("r", number)));
            }

            RowsOf(sheet).Elements().Last().Add(cell);
        }

        cell.SetAttributeValue(
            "t", value.Kind switch { ValueKind.Text => "inlineStr", ValueKind.Flag => "b", _ => null });
        cell.ReplaceNodes(value.Kind switch
        {
            ValueKind.Blank => null,
            ValueKind.Text => new XElement(Main + "is", new XElement(Main + "t", value.AsText())),
            ValueKind.Date => new XElement(Main + "v", value.AsDate().ToDateTime(default).ToOADate()),
            _ => new XElement(Main + "v", value.Code),
        });
        return this;
    }

    /// <summary>
    /// Saves it with no value beside any formula, so that whatever a program then shows, it has computed.
    /// </summary>
    public string SaveWithoutResults(string path)
    {
        using var zip = ZipFile.Open(path, ZipArchiveMode.Create);
        foreach (var (name, part) in parts)
        {
            var copy = new XElement(part);
            foreach (var cell in copy.Descendants(Main + "f").Select(formula => formula.Parent!).ToArray())
            {
                cell.Elements(Main + "v").Remove();
                cell.SetAttributeValue("t", null);
            }

            using var stream = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
            copy.Save(stream, SaveOptions.DisableFormatting);
        }

        return path;
    }

    [GeneratedRegex(@"^'?(?<sheet>[^'!]+)'?!\$(?<column>[A-Z]+)\$(?<row>[0-9]+)")]
    private static partial Regex FirstCell();

    private XElement RowsOf(string sheet) =>
        parts[$"xl/worksheets/sheet{Sheets.IndexOf(sheet) + 1}.xml"].Element(Main + "sheetData")!;

    private object ValueOf(XElement cell)
    {
        var text = (cell.Element(Main + "v") ?? cell.Element(Main + "is"))?.Value ?? "";
        return cell.Attribute("t")?.Value switch
        {
            "s" => System.Xml.XmlConvert.DecodeName(sharedTexts[int.Parse(text, CultureInfo.InvariantCulture)]),
            "str" or "inlineStr" => System.Xml.XmlConvert.DecodeName(text),
            "e" => new ErrorValue(text),
            _ => text == "" ? "" : double.Parse(text, CultureInfo.InvariantCulture),
        };
    }
}
