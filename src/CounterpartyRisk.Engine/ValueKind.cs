using System.Diagnostics.CodeAnalysis;

namespace CounterpartyRisk.Engine;

/// <summary>The types of the rulebook language.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "The members are the language's own type names.")]
public enum ValueKind
{
    /// <summary>No value: an optional input that was left out, or a step that did not apply.</summary>
    Blank,

    /// <summary>An amount in the reporting currency.</summary>
    Money,

    /// <summary>A plain number.</summary>
    Number,

    /// <summary>A fraction that is shown as a percentage: 0.03 is 3%.</summary>
    Rate,

    /// <summary>A whole number.</summary>
    Integer,

    /// <summary>True or false.</summary>
    Flag,

    /// <summary>Text.</summary>
    Text,

    /// <summary>A calendar date.</summary>
    Date,
}
