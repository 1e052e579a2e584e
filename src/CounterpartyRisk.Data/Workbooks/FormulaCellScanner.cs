using System.IO.Compression;
using System.Xml;
using CounterpartyRisk.Data.Grids;

namespace CounterpartyRisk.Data.Workbooks;

/// <summary>
/// What ExcelDataReader does not tell of an xlsx sheet. It gives an empty cell for a formula that was never calculated
/// and for the newer errors, such as #SPILL!, and it misses rows that LibreOffice has hidden.
/// </summary>
internal sealed class FormulaCellScanner
{
    private static readonly TypedCell Uncalculated =
        TypedCell.Faulty(
            "holds a formula that has not been calculated",
            "open the workbook in a spreadsheet program, recalculate, and save it.");

    private readonly Dictionary<long, List<(int Position, TypedCell Cell)>> faults = [];

    public HashSet<long> HiddenRows { get; } = [];

    public static FormulaCellScanner Of(DataFile file, string sheet, CancellationToken cancellation)
    {
        var scanner = new FormulaCellScanner();
        if (!WorkbookPackage.IsZip(file))
        {
            return scanner;
        }

        using var zip = new ZipArchive(file.OpenOrRefuse());
        if (Part(zip, "workbook.xml") is not { } book)
        {
            return scanner;
        }

        var id = Elements(book, "sheet").Where(xml => xml["name"] == sheet).Select(RelationOf).First();
        var target = Elements(Part(zip, "workbook.xml.rels"), "Relationship")
            .Where(xml => xml["Id"] == id).Select(xml => xml["Target"]).First();

        // A program that writes formulas without calculating them stores 0, and asks for a calculation on opening.
        var distrustsZero = Elements(book, "calcPr").Any(xml => xml["fullCalcOnLoad"] is "1" or "true");
        scanner.Read(Part(zip, target?.Replace('\\', '/').TrimStart('/', '.') ?? ""), distrustsZero, cancellation);
        return scanner;
    }

    public IEnumerable<(int Position, TypedCell Cell)> FaultsOf(long row) => faults.GetValueOrDefault(row) ?? [];

    private static ZipArchiveEntry? Part(ZipArchive zip, string name) =>
        zip.Entries.FirstOrDefault(
            part => $"/{part.FullName.Replace('\\', '/')}".EndsWith($"/{name}", StringComparison.OrdinalIgnoreCase));

    private static XmlReader OpenXml(ZipArchiveEntry? part) =>
        XmlReader.Create(
            part?.Open() ?? throw new InvalidDataException("A part is missing."),
            new() { CloseInput = true, CheckCharacters = false });

    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry? part, string name)
    {
        using var xml = OpenXml(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                yield return xml;
            }
        }
    }

    private static string? RelationOf(XmlReader sheet)
    {
        while (sheet.MoveToNextAttribute() && sheet.LocalName != "id")
        {
        }

        return sheet.Value;
    }

    private static int PositionOf(string reference) =>
        reference.TakeWhile(char.IsAsciiLetter)
            .Aggregate(0, (position, letter) => checked((position * 26) + (letter & 31))) - 1;

    private void Read(ZipArchiveEntry? part, bool distrustsZero, CancellationToken cancellation)
    {
        using var xml = OpenXml(part);
        var (row, position, isRepeated) = (0L, -1, false);
        HashSet<int> filled = [];
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "row", Depth: 2 })
            {
                cancellation.ThrowIfCancellationRequested();
                var next = xml["r"] is { } number ? long.Parse(number, CultureInfo.InvariantCulture) : row + 1;

                // Some programs write a row anew for each of its cells.
                if (next != row || row == 0)
                {
                    row = next > row ? next : throw new InvalidDataException("The rows are out of order.");
                    filled.Clear();
                }

                (position, isRepeated) = (-1, filled.Count > 0);
                if (xml["hidden"] is "1" or "true")
                {
                    HiddenRows.Add(row);
                }
            }
            else if (xml is { NodeType: XmlNodeType.Element, LocalName: "c", Depth: 3 })
            {
                position = xml["r"] is { } reference ? PositionOf(reference) : position + 1;
                if (!filled.Add(position) && isRepeated)
                {
                    throw new InvalidDataException("A cell is given twice.");
                }

                if (!xml.IsEmptyElement && FaultOf(xml, distrustsZero) is { } fault)
                {
                    (faults.GetValueOrDefault(row) ?? (faults[row] = [])).Add((position, fault));
                }
            }
        }
    }

    private static TypedCell? FaultOf(XmlReader xml, bool distrustsZero)
    {
        var type = xml["t"];
        var (hasFormula, hasValue, inValue, value) = (false, false, false, "");
        while (xml.Read() && xml.Depth > 3)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                inValue = xml.LocalName is "v" or "t";
                (hasFormula, hasValue) = (hasFormula || xml.LocalName == "f", hasValue || inValue);
            }
            else if (xml.NodeType == XmlNodeType.Text && inValue && (hasFormula || type == "e"))
            {
                value = xml.Value;
            }
        }

        var isEmptyText = type is "str" or "inlineStr" && hasValue && !distrustsZero;
        return type == "e" ? TypedCell.Error(value.Length is > 0 and < 20 ? value : "#VALUE!")
            : hasFormula && ((value.Length == 0 && !isEmptyText) || (distrustsZero && value == "0")) ? Uncalculated
            : null;
    }
}
