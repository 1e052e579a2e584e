using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Validation.Mutation;

/// <summary>The small changes to a value that a case must notice for the value to count as pinned.</summary>
internal static class ValueMutations
{
    private const decimal Share = 0.001m;

    public static IEnumerable<FormulaMutation> Of(Literal literal, string lead = "") =>
        from value in Neighbours(literal.Value)
        select new FormulaMutation(
            literal, $"{lead}{Show(literal.Value)} to {Show(value)}", node => (Literal)node with { Value = value });

    // Both ways, because a cap or a threshold that is held from one side can still be wrong on the other.
    private static IEnumerable<Value> Neighbours(Value value) => value switch
    {
        { Kind: ValueKind.Text } => [value.AsText() + "?"],
        { Kind: ValueKind.Flag } => [!value.AsFlag()],
        { Kind: ValueKind.Date } =>
            Around(value, 1).Where(date => date.Code >= 0 && date.Code <= DateOnly.MaxValue.DayNumber),
        { Kind: ValueKind.Integer or ValueKind.Money, Code: 0 } => [new(value.Kind, 1)],
        { Code: 0 } => [new(value.Kind, Share)],
        { Kind: ValueKind.Integer } => Around(value, 1),
        _ => Around(value, Math.Max(Math.Abs(value.Code) * Share, 1e-28m)),
    };

    private static IEnumerable<Value> Around(Value value, decimal step)
    {
        if (value.Code <= decimal.MaxValue - step)
        {
            yield return new(value.Kind, value.Code + step);
        }

        if (value.Code >= decimal.MinValue + step)
        {
            yield return new(value.Kind, value.Code - step);
        }
    }

    private static string Show(Value value) => value switch
    {
        { Kind: ValueKind.Rate, Code: > -1e20m and < 1e20m } => $"{(Value)(value.Code * 100)}%",
        { Kind: ValueKind.Text } => $"'{value}'",
        _ => value.ToString(),
    };
}
