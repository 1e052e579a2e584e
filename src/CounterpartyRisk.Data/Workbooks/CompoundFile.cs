using System.Buffers.Binary;

namespace CounterpartyRisk.Data.Workbooks;

/// <summary>
/// Tells an xls file whose writer did not pad its last sector from one that is cut off. The reading library takes
/// either, and would quietly lose the end of the second. The layout is that of Microsoft's [MS-CFB].
/// </summary>
internal sealed class CompoundFile
{
    private const int SectorShiftAt = 30, TableSectorsAt = 44, FirstDirectoryAt = 48, FirstIndexAt = 68;
    private const int IndexAt = 76, IndexLength = 109;
    private const int EntryLength = 128, NameLengthAt = 64, StartAt = 116, SizeAt = 120;
    private const int MinOwnSectorsSize = 4096;
    private const int Number = sizeof(int);

    private readonly Stream stream;
    private readonly int sectorSize;
    private readonly List<long> tableSectors = [];

    private CompoundFile(Stream stream)
    {
        this.stream = stream;
        sectorSize = 1 << (NumberAt(SectorShiftAt) & 0xFFFF);
        if (sectorSize is not (512 or 4096) || NumberAt(TableSectorsAt) > stream.Length / sectorSize)
        {
            throw new InvalidDataException("The header is not that of a compound file.");
        }

        // The header lists the table's first sectors. Each further index sector ends with the next one's number.
        var (at, left, nextIndex) = ((long)IndexAt, IndexLength, NumberAt(FirstIndexAt));
        for (var count = NumberAt(TableSectorsAt); count > 0; count--, left--, at += Number)
        {
            if (left == 0)
            {
                (at, left) = (StartOf(nextIndex), (sectorSize / Number) - 1);
                nextIndex = NumberAt(at + (left * Number));
            }

            tableSectors.Add(StartOf(NumberAt(at)));
        }
    }

    /// <summary>Whether every byte that the file's directory lists is there.</summary>
    /// <exception cref="IOException">A part of the directory or of the table of sectors is missing.</exception>
    public static bool IsWhole(Stream stream)
    {
        var file = new CompoundFile(stream);
        var entries =
            from sector in file.Chain(file.NumberAt(FirstDirectoryAt))
            from index in Enumerable.Range(0, file.sectorSize / EntryLength)
            select sector + (index * EntryLength);
        return entries.Index().All(entry => file.IsWhole(entry.Item, isRoot: entry.Index == 0));
    }

    // A small stream has no sectors of its own: it lies inside that of the root.
    private bool IsWhole(long entry, bool isRoot)
    {
        var isUnused = entry + NameLengthAt + Number > stream.Length || (NumberAt(entry + NameLengthAt) & 0xFFFF) == 0;
        var size = isUnused ? 0 : NumberAt(entry + SizeAt);
        if (size == 0 || (size < MinOwnSectorsSize && !isRoot))
        {
            return true;
        }

        return Chain(NumberAt(entry + StartAt))
            .Select((sector, index) => (Start: sector, Used: Math.Min(size - ((long)index * sectorSize), sectorSize)))
            .All(sector => sector.Used <= 0 || sector.Start + sector.Used <= stream.Length);
    }

    private IEnumerable<long> Chain(int sector)
    {
        var perSector = sectorSize / Number;
        for (long count = 0; sector >= 0; count++)
        {
            yield return count <= stream.Length / sectorSize
                ? StartOf(sector)
                : throw new InvalidDataException("The sectors run in a circle.");
            sector = NumberAt(tableSectors[sector / perSector] + (sector % perSector * Number));
        }
    }

    private long StartOf(int sector) => (sector + 1L) * sectorSize;

    private int NumberAt(long position)
    {
        Span<byte> bytes = stackalloc byte[Number];
        stream.Position = position;
        stream.ReadExactly(bytes);
        return BinaryPrimitives.ReadInt32LittleEndian(bytes);
    }
}
