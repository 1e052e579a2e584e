using System.Buffers;
using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Inputs;

/// <summary>
/// A hash of the typed inputs, the same from whatever file or host they came. Records hold it, so its bytes are a
/// format.
/// </summary>
internal sealed class InputHash : IDisposable
{
    private readonly IncrementalHash hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
    private readonly ArrayBufferWriter<byte> buffer = new();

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

    public void Add(RowBatch batch)
    {
        for (var row = 0; row < batch.Count; row++)
        {
            for (var column = 0; column < batch.Codes.Length; column++)
            {
                var fallback = batch.Table.Columns[column].Default;
                if (batch.Texts[column].Length > 0)
                {
                    Write(batch.Texts[column][row] ?? (fallback.IsBlank ? null : fallback.AsText()));
                }
                else
                {
                    var code = batch.Codes[column][row];
                    Write(DecimalBits.IsBlank(code) && !fallback.IsBlank ? fallback.Code : code);
                }
            }
        }

        Flush();
    }

    public string Finish()
    {
        Flush();
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    public void Dispose() => hash.Dispose();

    private void Flush()
    {
        hash.AppendData(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }

    private void Write(Tag tag) => buffer.Write([(byte)tag]);

    private void Write(decimal code)
    {
        Write(DecimalBits.IsBlank(code) ? Tag.Blank : Tag.Number);
        if (!DecimalBits.IsBlank(code))
        {
            Span<int> bits = stackalloc int[4];
            decimal.GetBits(DecimalBits.Trim(code), bits);
            foreach (var part in bits)
            {
                Write(part);
            }
        }
    }

    private void Write(string? text)
    {
        Write(text is null ? Tag.Blank : Tag.Text);
        if (text is not null)
        {
            Write(text.Length);
            Encoding.UTF8.GetBytes(text, buffer);
        }
    }

    private void Write(int number)
    {
        BinaryPrimitives.WriteInt32LittleEndian(buffer.GetSpan(sizeof(int)), number);
        buffer.Advance(sizeof(int));
    }
}
