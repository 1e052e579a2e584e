using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Functions;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Validation.Mutation;

/// <summary>
/// Every mutation of what one version of a rulebook says itself, without the rulebooks that it uses.
/// </summary>
internal sealed class FormulaMutations(Plan plan)
{
    private static readonly Dictionary<Operator, (string Sign, Operator[] Replacements)> Operators = new()
    {
        [Operator.Add] = ("+", [Operator.Subtract]),
        [Operator.Subtract] = ("-", [Operator.Add]),
        [Operator.Multiply] = ("*", [Operator.Divide]),
        [Operator.Divide] = ("/", [Operator.Multiply]),
        [Operator.Power] = ("**", [Operator.Multiply]),
        [Operator.Equal] = ("==", [Operator.NotEqual]),
        [Operator.NotEqual] = ("!=", [Operator.Equal]),
        [Operator.Less] = ("<", [Operator.LessOrEqual, Operator.GreaterOrEqual]),
        [Operator.LessOrEqual] = ("<=", [Operator.Less, Operator.Greater]),
        [Operator.Greater] = (">", [Operator.GreaterOrEqual, Operator.LessOrEqual]),
        [Operator.GreaterOrEqual] = (">=", [Operator.Greater, Operator.Less]),
        [Operator.And] = ("and", [Operator.Or]),
        [Operator.Or] = ("or", [Operator.And]),
    };

    private readonly Dictionary<Slot, Expr> parameters = plan.Nodes.OfType<Compute>()
        .Where(node => node.Slot.Role == Role.Parameter).ToDictionary(node => node.Slot, node => node.Formula);

    public IEnumerable<FormulaMutation> All() => plan.Nodes.SelectMany(node => node switch
    {
        Compute { Slot.Role: Role.Parameter, Formula: Literal value } => ValueMutations.Of(value),
        Compute { Slot.Role: Role.Source or Role.Case or Role.Given } => [],
        Compute { Slot.Role: Role.Guard, Formula: var condition } => [.. Forced(condition), .. Within(condition)],
        Check check => [.. Forced(check.Require), .. check.Formulas.SelectMany(Within)],
        ConstantColumn column => Cells(column),
        _ => node.Formulas.SelectMany(Within),
    }).Where(mutation => IsOwn(mutation.Node));

    private static IEnumerable<FormulaMutation> Forced(Expr? condition) =>
        condition is null or Literal or { Span.File: null }
            ? []
            : from truth in (Value[])[true, false]
              select new FormulaMutation(
                  condition, $"always {truth}: {SourceText.Of(condition)}", _ => TypeChecker.Literal(truth, default));

    private static IEnumerable<FormulaMutation> Branches(Conditional choice) => choice.Branches.SelectMany(branch =>
    {
        var (when, then) = (branch.When, branch.Then);
        var words = when switch
        {
            null => $"else {SourceText.Of(then)}",
            { Span.File: null } => "when it is used",
            _ => $"when {SourceText.Of(when)}",
        };
        return Forced(when).Append(new FormulaMutation(then, words, Failing) { IsProbe = true });
    });

    private static Binary Failing(Expr node) =>
        new(Operator.Divide, TypeChecker.Literal(1m, default), TypeChecker.Literal(0m, default), node.Type, default);

    private static IEnumerable<FormulaMutation> WithoutEach(Expr whole, ImmutableArray<Expr> items) =>
        from index in Enumerable.Range(0, items.Length > 1 ? items.Length : 0)
        select new FormulaMutation(
            whole,
            $"without {SourceText.Of(items[index])} in {SourceText.Of(whole)}",
            node => node switch
            {
                Call call => call with { Arguments = Without(call.Arguments, index) },
                Membership test => test with { Options = Without(test.Options, index) },
                _ => node,
            });

    // A neighbour takes the place of the item, so that the list is never too short for its function.
    private static ImmutableArray<Expr> Without(ImmutableArray<Expr> items, int index) =>
        items.SetItem(index, items[(index + 1) % items.Length]);

    private static FormulaMutation Swap<T>(T node, string from, string to, Func<T, Expr> apply)
        where T : Expr => new(node, $"{from} to {to} in {SourceText.Of(node)}", found => apply((T)found));

    private static FormulaMutation Drop(Expr node, string word) =>
        new(node, $"without {word} in {SourceText.Of(node)}", found => found.Children.First());

    private static IEnumerable<FormulaMutation> Totals(Aggregate total) => Forced(total.Filter).Concat(
        from other in AggregateFunction.All
        where (total.Function.Name, other.Name) is ("Min", "Max") or ("Max", "Min")
        select Swap(total, total.Function.Name, other.Name, node => node with { Function = other }));

    private bool IsOwn(Expr node) => plan.Root.Definition.Files.Contains(node.Span.File);

    private IEnumerable<FormulaMutation> Within(Expr formula) =>
        formula.Descendants().Where(IsOwn).SelectMany(node => node switch
        {
            Literal { Value: { IsNumeric: true, Code: not (0 or 1) } } number => ValueMutations.Of(number),
            Binary binary when Operators.TryGetValue(binary.Operator, out var known) && !IsNeutral(binary) =>
                known.Replacements.Select(
                    other => Swap(binary, known.Sign, Operators[other].Sign, found => found with { Operator = other })),
            Unary { Operator: Operator.Not } => [Drop(node, "not")],
            Unary { Operator: Operator.Negate } when ConstantOf(node.Children.First()) != 0 =>
                [Drop(node, "the minus")],
            Unary { Operator: Operator.IsBlank } =>
                [Swap(node, "IsBlank", "not IsBlank", found => new Unary(Operator.Not, found, found.Type, default))],
            Membership test =>
            [
                Swap(
                    test,
                    test.Negated ? "not in" : "in",
                    test.Negated ? "in" : "not in",
                    found => found with { Negated = !found.Negated }),
                .. WithoutEach(test, test.Options),
            ],
            Call { Function.Name: "Min" or "Max" } call => WithoutEach(call, call.Arguments),
            Call { Function.Name: "Abs" or "Round" or "Sqrt" or "Exp" or "AddMonths" or "Mid" } call =>
                [Drop(call, call.Function.Name)],
            Conditional choice => Branches(choice),
            Aggregate total => Totals(total),
            _ => [],
        });

    // Times 1 and divided by 1 are the same, and so are plus 0 and minus 0.
    private bool IsNeutral(Binary binary) => binary.Operator switch
    {
        Operator.Multiply or Operator.Divide or Operator.Power => ConstantOf(binary.Right) == 1,
        Operator.Add or Operator.Subtract => ConstantOf(binary.Right) == 0,
        _ => false,
    };

    private decimal? ConstantOf(Expr node)
    {
        var value = node is Reference reference ? parameters.GetValueOrDefault(reference.Slot) : node;
        return value is Literal { Value.IsNumeric: true } literal ? literal.Value.Code : null;
    }

    // Keys that no formula reads serve as an input's choices or as labels. They are fixed when the rulebook is loaded.
    private IEnumerable<FormulaMutation> Cells(ConstantColumn column)
    {
        var keys = plan.Nodes.OfType<ConstantColumn>().First(other => other.Table == column.Table);
        if (ReferenceEquals(keys, column) && !IsRead(column.Slot))
        {
            return [];
        }

        return column.Cells.Zip(keys.Cells).SelectMany(row =>
            ValueMutations.Of((Literal)row.First, $"row {row.Second.Span.Text}, {column.Slot.ShortName}: "));

        bool IsRead(Slot slot) => plan.Nodes
            .SelectMany(node => node.Formulas)
            .SelectMany(formula => formula.Descendants())
            .Any(part => (part as Lookup)?.Keys == slot || (part as Reference)?.Slot == slot);
    }
}
