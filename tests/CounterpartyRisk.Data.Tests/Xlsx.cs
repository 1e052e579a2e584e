using System.IO.Compression;
using System.Security;
using CounterpartyRisk.Data.Grids;

namespace CounterpartyRisk.Data.Tests;

/// <summary>
/// Writes workbooks cell by cell, with states that no writing library offers. A row is its cells with semicolons
/// between them. A cell is text, a number, a number and its format as <c>0.5@0%</c>, or the inside of its element after
/// a <c>!</c>. A leading <c>~</c> hides a row or a sheet, and a row <c>merge A2:A3</c> merges cells. A <c>¦</c> in a
/// format stands for a semicolon.
/// </summary>
internal static class Xlsx
{
    private const string Main = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string Package = "xmlns='http://schemas.openxmlformats.org/package/2006/relationships'";

    public static byte[] Of(params (string Name, string[] Rows)[] sheets) => Of("", "", sheets);

    public static byte[] Of(string beforeSheets, string afterSheets, params (string Name, string[] Rows)[] sheets)
    {
        List<string> formats = [];
        var parts = sheets.Index()
            .ToDictionary(sheet => $"xl/worksheets/sheet{sheet.Index}.xml", sheet => Sheet(sheet.Item.Rows, formats));
        var list = sheets.Select((sheet, i) =>
            $"<sheet name='{sheet.Name.TrimStart('~')}' sheetId='{i + 1}' r:id='s{i}' "
            + $"state='{(sheet.Name[0] == '~' ? "hidden" : "visible")}'/>");
        parts["xl/workbook.xml"] =
            $"<workbook {Main} "
                + $"xmlns:r='{Relations}'>{beforeSheets}<sheets>{string.Concat(list)}</sheets>{afterSheets}</workbook>";
        parts["xl/styles.xml"] = $"<styleSheet {Main}><numFmts>"
            + string.Concat(formats.Select(
                (format, i) => $"<numFmt numFmtId='{164 + i}' formatCode='{SecurityElement.Escape(format)}'/>"))
            + $"</numFmts><cellXfs><xf numFmtId='0'/>"
            + $"{string.Concat(formats.Select((_, i) => $"<xf numFmtId='{164 + i}'/>"))}</cellXfs></styleSheet>";
        parts["_rels/.rels"] =
            $"<Relationships {Package}>{Relation("w", "officeDocument", "xl/workbook.xml")}</Relationships>";
        parts["xl/_rels/workbook.xml.rels"] = $"<Relationships {Package}>{Relation("t", "styles", "styles.xml")}"
            + string.Concat(sheets.Select((_, i) => Relation($"s{i}", "worksheet", $"worksheets/sheet{i}.xml")))
            + "</Relationships>";
        return Pack(parts);
    }

    public static byte[] Pack(Dictionary<string, string> parts)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                var part = zip.CreateEntry(name);
                part.LastWriteTime = new DateTime(2026, 1, 1);
                using var writer = new StreamWriter(part.Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    public static Dictionary<string, string> Unpack(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes));
        return zip.Entries.ToDictionary(part => part.FullName, part => new StreamReader(part.Open()).ReadToEnd());
    }

    private static string Relation(string id, string type, string target) =>
        $"<Relationship Id='{id}' Type='{Relations}/{type}' Target='{target}'/>";

    private static string Sheet(string[] rows, List<string> formats)
    {
        var isMerge = rows.ToLookup(row => row.StartsWith("merge ", StringComparison.Ordinal));
        var data = isMerge[false].Select((row, i) =>
        {
            var hidden = row.StartsWith('~') ? " hidden='true'" : "";
            var cells = row.TrimStart('~').Split(';')
                .Select((cell, j) => $"<c r='{Grid.Letters(j)}{i + 1}' {Cell(cell, formats)}</c>");
            return $"<row r='{i + 1}'{hidden}>{string.Concat(cells)}</row>";
        });
        var merges = isMerge[true].Select(row => $"<mergeCell ref='{row.Split(' ')[1]}'/>");
        return $"<worksheet {Main}><sheetData>{string.Concat(data)}</sheetData>"
            + $"<mergeCells>{string.Concat(merges)}</mergeCells></worksheet>";
    }

    private static string Cell(string cell, List<string> formats)
    {
        if (cell.Split('@') is [var number, var format])
        {
            formats.Add(format.Replace('¦', ';'));
            return $"s='{formats.Count}'><v>{number}</v>";
        }

        return cell is "" ? ">"
            : cell is ['!', .. var inside] ? inside
            : double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out _) ? $"><v>{cell}</v>"
            : $"t='inlineStr'><is><t>{SecurityElement.Escape(cell.TrimStart('\''))}</t></is>";
    }
}
