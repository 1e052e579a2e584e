using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Security.Cryptography;
using System.Text.Unicode;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Inputs;

/// <summary>
/// A hash of the typed inputs, the same from whatever file or host they came. Records hold it, so its bytes are a
/// format.
/// </summary>
internal sealed class InputHash : IDisposable
{
    private const int MaxBytesForChar = 3;
    private const int TextHead = 1 + sizeof(int);

    // Where the scale lies in the last two parts of a decimal.
    private const int ScaleShift = 48;

    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);

    // Choices are the same few string objects, so the bytes of short texts are remembered.
    private readonly (string? Text, Vector256<byte> Bytes, int Length)[] recent =
        new (string?, Vector256<byte>, int)[TextPool.RecentCount];

    private byte[] buffer = new byte[1 << 14];
    private int length;

    private enum Tag : byte
    {
        Blank,
        Number,
        Text,
        GivenTable,
        AbsentTable,
    }

    public void Add(ImmutableArray<BoundInput> inputs, RunState state)
    {
        foreach (var (field, slot) in inputs.OrderBy(input => input.Field.Name, StringComparer.Ordinal))
        {
            Write(field.Name);
            if (field.Kind == ValueKind.Text && !DecimalBits.IsBlank(state.Singles[slot.Index]))
            {
                Write(state.Texts[state.Singles[slot.Index]]);
            }
            else
            {
                Write(state.Singles[slot.Index]);
            }
        }
    }

    public void Add(string table, bool given)
    {
        Write(given ? Tag.GivenTable : Tag.AbsentTable);
        Write(table);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(RowBatch batch)
    {
        var columns = new Cells[batch.Codes.Length];
        for (var index = 0; index < columns.Length; index++)
        {
            var field = batch.Table.Columns[index];
            columns[index] = new(
                batch.Texts[index],
                field.Default is { IsBlank: false, Kind: ValueKind.Text } ? field.Default.AsText() : null,
                field.HasChoices,
                batch.Codes[index],
                field.Default.IsBlank ? DecimalBits.Blank : field.Default.Code);
        }

        for (var row = 0; row < batch.Count; row++)
        {
            foreach (ref readonly var column in columns.AsSpan())
            {
                if (column.Texts.Length > 0)
                {
                    Write(column.Texts[row] ?? column.DefaultText, column.HasChoices);
                }
                else
                {
                    var code = column.Codes[row];
                    Write(DecimalBits.IsBlank(code) ? column.Default : code);
                }
            }
        }
    }

    public string Finish()
    {
        hash.AppendData(buffer, 0, length);
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    public void Dispose() => hash.Dispose();

    private static void WriteParts(decimal number, Span<byte> bytes)
    {
        Span<int> parts = stackalloc int[4];
        decimal.GetBits(number, parts);
        for (var i = 0; i < parts.Length; i++)
        {
            BinaryPrimitives.WriteInt32LittleEndian(bytes[(i * sizeof(int))..], parts[i]);
        }
    }

    /// <summary>The free part of the buffer, which is at least so long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Room(int needed)
    {
        if (buffer.Length - length < needed)
        {
            hash.AppendData(buffer, 0, length);
            (buffer, length) = (needed > buffer.Length ? new byte[needed] : buffer, 0);
        }

        return buffer.AsSpan(length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(Tag tag)
    {
        Room(1)[0] = (byte)tag;
        length++;
    }

    // A number is the four parts of decimal.GetBits, after its trailing zeros are gone.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(decimal code)
    {
        if (DecimalBits.IsBlank(code))
        {
            Write(Tag.Blank);
            return;
        }

        var bytes = Room(1 + sizeof(decimal));
        bytes[0] = (byte)Tag.Number;
        if (DecimalBits.TryUnpack(code, out var digits, out var scale) && digits >= 0)
        {
            var whole = (ulong)digits;
            for (scale &= (int)(-digits >> 63); (scale > 0) & (whole % 10 == 0); scale--)
            {
                whole /= 10;
            }

            BinaryPrimitives.WriteUInt64LittleEndian(bytes[1..], whole);
            BinaryPrimitives.WriteUInt64LittleEndian(bytes[(1 + sizeof(ulong))..], (ulong)scale << ScaleShift);
        }
        else
        {
            WriteParts(DecimalBits.Trim(code), bytes[1..]);
        }

        length += 1 + sizeof(decimal);
    }

    // A text is its length in UTF-16, and then its UTF-8 bytes.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Write(string? text, bool repeats = false)
    {
        if (text is null)
        {
            Write(Tag.Blank);
            return;
        }

        var bytes = Room(Vector256<byte>.Count + (MaxBytesForChar * text.Length));
        ref var known = ref recent[TextPool.RecentPlace(text)];
        if (ReferenceEquals(known.Text, text))
        {
            known.Bytes.CopyTo(bytes);
            length += known.Length;
            return;
        }

        bytes[0] = (byte)Tag.Text;
        BinaryPrimitives.WriteInt32LittleEndian(bytes[1..], text.Length);
        Utf8.FromUtf16(text, bytes[TextHead..], out _, out var written);
        length += TextHead + written;
        if (repeats && TextHead + written <= Vector256<byte>.Count)
        {
            known = (text, Vector256.Create<byte>(bytes), TextHead + written);
        }
    }

    private readonly record struct Cells(
        string?[] Texts, string? DefaultText, bool HasChoices, decimal[] Codes, decimal Default);
}
