namespace CounterpartyRisk.Reports.Formulas;

/// <summary>How tightly a printed formula holds together, loosest first.</summary>
internal enum Precedence
{
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,

    /// <summary>Anything that starts with a minus sign, a negative number included.</summary>
    Sign,
    Power,

    /// <summary>A name, a number, or a call, which brings its own brackets.</summary>
    Atom,
}
