using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// How a page shows values: as text or, where there is a server to ask, as buttons that open their explanation.
/// </summary>
internal sealed record Figures(bool IsLive)
{
    public static Figures Printed { get; } = new(false);

    public static Figures Live { get; } = new(true);

    /// <summary>The class of a table cell, by which numbers line up on the right.</summary>
    public static string Alignment(FormulaType type) => type.IsNumeric ? "number" : "words";

    public static Markup Plain(Value value) => value.IsBlank
        ? (Markup)$"""<span class="blank" title="Blank">–</span>"""
        : $"{(value.IsNumeric ? value.ToDisplayString().Replace('-', '−') : value.ToDisplayString())}";

    /// <summary>A value that a slot holds, for the run or on a row counted from 0.</summary>
    public Markup Of(Value value, Slot? slot, long? row = null)
    {
        if (!IsLive || slot is null || value.IsBlank || (slot.Table is not null && row is null))
        {
            return Plain(value);
        }

        var onRow = Markup.If(slot.Table is not null, $" data-row=\"{(row ?? 0) + 1}\"");
        return $"""<button type="button" class="figure" data-explain="{slot.FullName}"{onRow}>{Plain(value)}</button>""";
    }
}
