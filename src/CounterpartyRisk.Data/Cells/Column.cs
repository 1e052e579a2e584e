using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Cells;

/// <summary>A column of a file that gives an input.</summary>
/// <param name="Field">The input.</param>
/// <param name="Position">Its place in the row, from 0.</param>
/// <param name="Header">Its header as the file has it.</param>
/// <param name="Unit">What the header says about its numbers.</param>
internal sealed record Column(InputField Field, int Position, string Header, Unit Unit)
{
    /// <summary>How a message names it.</summary>
    public string Subject { get; init; } = $"column {Phrases.Quote(Header)}";

    /// <summary>
    /// The scale that a source states. Its reader applies it, in place of any that the file suggests.
    /// </summary>
    public decimal? StatedScale { get; init; }

    /// <summary>Whether older files may mean something else by its header, so that a word in it is no error.</summary>
    public bool IsLenient { get; init; }

    public bool IsNumeric { get; } = Field.Type.IsNumeric;

    /// <summary>
    /// Whether it holds amounts to which its header gives no scale, so that one stated elsewhere would be lost.
    /// </summary>
    public bool IsUnscaledMoney => Field.Kind == ValueKind.Money && Unit.Factor == 1 && StatedScale is null;

    /// <summary>The problem of an amount in per cent, or of a rate in a currency or in thousands.</summary>
    public Diagnostic? UnitProblem => IsUnitWrong
        ? new(DataCodes.BadUnit, $"the unit of {Subject} does not fit '{Field.Name}', which takes {Field.Need}.")
        : null;

    private bool IsUnitWrong => Unit.IsFraction
        ? Field.Kind is ValueKind.Money or ValueKind.Integer
        : Unit != Unit.None && Field.Kind == ValueKind.Rate;
}
