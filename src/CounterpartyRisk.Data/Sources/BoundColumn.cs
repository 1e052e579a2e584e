using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Sources;

/// <summary>A column of the table, with the columns of the file that give it.</summary>
/// <param name="Rule">What the source says about it. Of one that is found by name it says nothing.</param>
/// <param name="Parts">The file's columns, those to subtract last. A constant has none.</param>
internal sealed record BoundColumn(SourceColumn Rule, Column[] Parts)
{
    public InputField Field => Rule.Field;

    public bool IsMoney => Field.Kind == ValueKind.Money;

    /// <summary>The column of the file that holds its sign; null if there is none.</summary>
    public Column? Sign { get; init; }

    /// <summary>The stated scale of an amount. Any other number has its scale as the unit of its parts.</summary>
    public decimal Scale => IsMoney && Parts is [{ StatedScale: { } scale }, ..] ? scale : 1;

    /// <summary>Whether its value is worked out from its cells, and is not just one of them.</summary>
    public bool IsComputed => Rule.IsSum || Sign is not null || Scale != 1;
}
