using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// A formula has no value. The message continues "the step ..." or, if it blames the data, stands alone.
/// </summary>
internal sealed class EvaluationException(string code, string problem, Expr at) : Exception(problem)
{
    /// <summary>
    /// The row at fault. Kernels do not track rows; whoever catches the fault finds it by going row by row.
    /// </summary>
    public RowLocation? Location { get; set; }

    /// <summary>
    /// Whether the row is what has to be fixed, so that the diagnostic points there and not at the formula.
    /// </summary>
    public bool BlamesData { get; init; }

    public string? Mend { get; init; }

    public string? Option { get; init; }

    public static EvaluationException Of(ArithmeticException problem, Expr at)
    {
        var message = problem switch
        {
            DivideByZeroException => "divides by zero",
            OverflowException => "overflows: numbers end at 7.9e28",
            _ => problem.Message,
        };
        return new(Codes.Arithmetic, message, at);
    }

    public static EvaluationException Blank(Expr at)
    {
        var what = at is Reference named ? $"'{named.Name}'" : "a value";
        return new(Codes.BlankValue, $"needs {what}, which is blank", at)
        {
            Mend = "give it a value, or test it with IsBlank or IfBlank.",
        };
    }

    public static EvaluationException NoDate(Expr at) =>
        new(Codes.NoVersion, "needs the reporting date, and none is given", at)
        {
            Mend = "give one.",
            Option = Phrases.DateOption,
        };

    public Diagnostic Describe(Node node)
    {
        var (subject, owner, span) = node switch
        {
            Compute { Slot: var slot } => ($"step '{slot.Name}'", slot.Owner, slot.Span),
            Check check => ("a check", check.Owner, check.Span),
            Top { Key: var key } => ($"step '{key.Name}'", key.Owner, key.Span),
            _ => throw new ArgumentException("The node evaluates nothing.", nameof(node)),
        };
        var advice = node is Compute { Slot: { Role: Role.Step } step } ? step.Notes.Description : null;
        subject += owner.Caller is null ? "" : $" of '{owner.Definition.Id}'";
        span = at.Span.File is null ? span : at.Span;
        var diagnostic = (BlamesData, Location) switch
        {
            (true, { } place) => place.Error(code, $"{Message} ({span}).", Mend ?? advice),
            (true, null) => span.Error(code, $"{Message}.", Mend ?? advice),
            (_, { } place) =>
                span.Error(code, $"{subject} {Message}, for the row at {place}.", Mend) with { Field = place.Field },
            _ => span.Error(code, $"{subject} {Message}.", Mend),
        };
        return diagnostic with { Option = Option };
    }
}
