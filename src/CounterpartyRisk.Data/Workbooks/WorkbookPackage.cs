using System.IO.Compression;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Workbooks;

/// <summary>Checks what a workbook is packed in, before anything is unpacked.</summary>
internal static class WorkbookPackage
{
    // Real sheets pack about 10 to 1, and a large part that packs far better was made to fill the memory.
    private const int MaxRatio = 100;
    private const int SmallPartsInLimit = 128;

    // All but the sheets, above all the texts that they share, is held in memory.
    private const int HeldPartsInLimit = 16;

    private const int CompoundSector = 512;

    public static bool IsZip(DataFile file) => file.Head(1) is [(byte)'P'];

    /// <summary>Gives the workbook's size once unpacked.</summary>
    public static long Check(DataFile file, Limits limits)
    {
        using var stream = file.OpenOrRefuse();
        if (!IsZip(file))
        {
            var isWhole = stream.Length % CompoundSector == 0 || CompoundFile.IsWhole(stream);
            return stream.Length > limits.MaxWorkbookBytes ? throw TooLarge("the workbook", limits.MaxWorkbookBytes)
                : isWhole ? stream.Length
                : throw new InvalidDataException("The last sector is cut short.");
        }

        using var zip = new ZipArchive(stream);
        if (!zip.Entries.Any(part => part.Name.StartsWith("workbook", StringComparison.OrdinalIgnoreCase)))
        {
            throw file.Refusal(
                DataCodes.WrongFormat,
                "this is an archive or a document, but not an Excel workbook.",
                "save it as xlsx or CSV.");
        }

        // A part never unpacks to more than the size that it declares.
        var small = limits.MaxWorkbookBytes / SmallPartsInLimit;
        var maxHeld = limits.MaxWorkbookBytes / HeldPartsInLimit;
        long size = 0;
        foreach (var part in zip.Entries)
        {
            if (part.Length > limits.MaxWorkbookBytes - size)
            {
                throw TooLarge("once unpacked, the workbook", limits.MaxWorkbookBytes);
            }

            if (part.Length > maxHeld
                && part.Name.Split('.')[0].ToUpperInvariant() is "SHAREDSTRINGS" or "STYLES" or "WORKBOOK")
            {
                throw TooLarge($"the workbook's part {Phrases.Quote(part.Name)}", maxHeld);
            }

            size += part.Length;
        }

        return size > small && size / MaxRatio > stream.Length
            ? throw TooLarge("once unpacked, the workbook", Math.Max(small, stream.Length * MaxRatio))
            : size;

        RulebookException TooLarge(string what, long limit) =>
            file.Refusal(
                Codes.OverLimit,
                $"{what} is larger than the limit of {Phrases.Count(limit)} bytes.",
                "save the table as CSV.");
    }
}
