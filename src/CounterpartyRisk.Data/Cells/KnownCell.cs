using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Data.Cells;

/// <summary>The value of a cell, as a batch holds it.</summary>
internal sealed class KnownCell(Value value)
{
    private readonly decimal code = value.IsBlank ? DecimalBits.Blank : value.Code;
    private readonly string? text = value.Kind == ValueKind.Text ? value.AsText() : null;

    /// <summary>Puts the value into a column of the batch's next row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PutInto(RowBatch batch, int column)
    {
        if (batch.Texts[column] is { Length: > 0 } texts)
        {
            texts[batch.Count] = text;
        }
        else
        {
            batch.Codes[column][batch.Count] = code;
        }
    }
}
