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

    /// <summary>The code of the currency that amounts are in. With none, they carry no sign.</summary>
    public string? Currency { get; init; }

    /// <summary>What stands before the digits of an amount.</summary>
    public string Sign => Currency?.ToUpperInvariant() switch
    {
        "EUR" => "€",
        "GBP" => "£",
        { Length: 3 } code => $"{code}\u00a0",
        _ => "",
    };

    /// <summary>The class of a table cell, by which numbers line up on the right.</summary>
    public static string Alignment(FormulaType type) => type.IsNumeric ? "number" : "words";

    /// <summary>An amount as text, with no currency.</summary>
    public static string Money(decimal amount) => new Value(ValueKind.Money, amount).ToDisplayString();

    public static Markup Plain(Value value) => value.IsBlank
        ? (Markup)$"""<span class="blank" title="Blank">–</span>"""
        : $"{(value.IsNumeric ? value.ToDisplayString().Replace('-', '−') : value.ToDisplayString())}";

    /// <summary>A value as text, with the currency's sign if it is an amount.</summary>
    public Markup Text(Value value)
    {
        var digits = value.ToDisplayString();
        return value.Kind == ValueKind.Money
            ? $"{(digits.StartsWith('-') ? "−" : "")}{Sign}{digits.TrimStart('-')}"
            : Plain(value);
    }

    /// <summary>A value that a slot holds, for the run or on a row counted from 0.</summary>
    public Markup Of(Value value, Slot? slot, long? row = null)
    {
        // A parameter is in the currency of the law, which need not be that of the run.
        var text = slot?.Role == Role.Parameter ? Plain(value) : Text(value);
        return value.IsBlank ? text : Explained(text, slot, row);
    }

    /// <summary>Any writing of a slot's value, as a button where it can be explained.</summary>
    public Markup Explained(Markup text, Slot? slot, long? row)
    {
        if (!IsLive || slot is null || (slot.Table is not null && row is null))
        {
            return text;
        }

        var onRow = Markup.If(slot.Table is not null, $" data-row=\"{(row ?? 0) + 1}\"");
        return $"""<button type="button" class="figure" data-explain="{slot.FullName}"{onRow}>{text}</button>""";
    }
}
