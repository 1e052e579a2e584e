using System.Text;

namespace CounterpartyRisk.Data.Tests;

/// <summary>Packs an xls workbook as some report writers do: its content last, and nothing after that.</summary>
internal static class Xls
{
    private const int Sector = 512, Free = -1, EndOfChain = -2, TableSector = -3;

    // Where the sample has its content, and a size above which content has sectors of its own.
    private const int ContentAt = 2048, ContentLength = 2503, Size = 4200;

    public static byte[] WithoutPadding(byte[] sample)
    {
        using var bytes = new MemoryStream();
        using var file = new BinaryWriter(bytes);
        file.Write(sample.AsSpan(0, 44));
        Write([1, 1, 0, 4096, EndOfChain, 0, EndOfChain, 0, 0, .. Enumerable.Repeat(Free, 108)]);

        int[] table = [TableSector, EndOfChain, .. Enumerable.Range(3, Size / Sector), EndOfChain];
        Write([.. table, .. Enumerable.Repeat(Free, (Sector / sizeof(int)) - table.Length)]);
        WriteEntry("Root Entry", type: 5, child: 1, start: EndOfChain, size: 0);
        WriteEntry("Workbook", type: 2, child: Free, start: 2, Size);
        file.Write(new byte[Sector / 2]);

        file.Write(sample.AsSpan(ContentAt, ContentLength));
        file.Write(new byte[Size - ContentLength]);
        return bytes.ToArray();

        void Write(int[] numbers) => Array.ForEach(numbers, file.Write);

        void WriteEntry(string name, byte type, int child, int start, int size)
        {
            file.Write(Encoding.Unicode.GetBytes(name.PadRight(32, '\0')));
            file.Write([(byte)(2 * (name.Length + 1)), 0, type, 1]);
            Write([Free, Free, child, .. new int[9], start, size, 0]);
        }
    }
}
