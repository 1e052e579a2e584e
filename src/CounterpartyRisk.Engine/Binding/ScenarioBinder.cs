using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Binds the scenarios of a <c>close</c> block.</summary>
internal sealed class ScenarioBinder(Scope scope)
{
    private readonly OrderedDictionary<string, (YamlScalar Id, YamlNode Node)> written = [];
    private readonly CloseNames names = new(scope);

    private PlanBuilder Builder => scope.Builder;

    /// <summary>A version that extends another adds scenarios, and replaces those with the same id.</summary>
    public ImmutableArray<Scenario> Bind()
    {
        foreach (var document in scope.Instance.Definition.Documents.Reverse())
        {
            foreach (var (id, node) in document["close"]?["scenarios"]?.Pairs ?? [])
            {
                written[id.Text] = (id, node);
            }
        }

        return PlanBuilder.AttemptEach(written.Values, scenario => Bind(scenario.Id, scenario.Node));
    }

    private Scenario Bind(YamlScalar id, YamlNode node)
    {
        var subject = $"scenario '{id.Text}'";
        var (largest, outer) = node["largest"] is { } ranking ? Largest(ranking, subject) : (null, null);
        var changes = PlanBuilder.Each(
            Assignments(id.Text, []),
            one => Change(one.Target, one.Formula, one.Conditions, new(subject, null) { Outer = outer }));
        return changes.IsEmpty
            ? throw Builder.Fail(id.Span, Codes.MissingKey, $"{subject} changes nothing.", "give it 'set' or 'like'.")
            : new(id.Text, node.TextOf("title") ?? id.Text, changes, largest);
    }

    private (LargestRows?, FormulaContext?) Largest(YamlNode node, string subject)
    {
        var (table, label, by) = names.Ranking(node);
        var count = PlainValue.TryNumber(node.TextOf("top"), out var top) ? (int?)top : null;
        return (new(table.View, label.Slot, by.Slot, count), new(subject, table));
    }

    // Those of the scenario that it is like come first. Its own 'where' narrows them too.
    private List<Assignment> Assignments(string id, ImmutableArray<YamlScalar> conditions)
    {
        var node = written[id].Node;
        conditions = node.Scalar("where") is { } where ? conditions.Add(where) : conditions;
        List<Assignment> assignments = [];
        if (node.Scalar("like") is { } other)
        {
            var earlier = written.Keys.Take(written.IndexOf(id)).ToArray();
            assignments = earlier.Contains(other.Text)
                ? StackGuard.Ensure(() => Assignments(other.Text, conditions))
                : throw Builder.Fail(
                    other.Span,
                    Codes.Undefined,
                    $"there is no scenario {Phrases.Quote(other.Text)} above this one.",
                    Phrases.DidYouMean(other.Text, earlier));
        }

        assignments.AddRange(
            from pair in node["set"]?.Pairs ?? []
            select new Assignment(pair.Key, pair.Value as YamlScalar ?? throw new BindingException(), conditions));
        return assignments;
    }

    private InputChange Change(
        YamlScalar target, YamlScalar formula, ImmutableArray<YamlScalar> conditions, FormulaContext context)
    {
        var (input, field, isTable) = names.Input(target);
        if (field is null)
        {
            throw Builder.Fail(
                target.Span, Codes.WrongScope, $"'{input}' is a whole table.", $"name a column, as {input}.COLUMN.");
        }

        var inner = isTable ? context with { Row = scope.FindTable(input, target.Span) } : context;
        var value = new TypeChecker(Builder, inner.Subject)
            .Fitting(FormulaBinder.Bind(scope, formula, inner), field.Type, $"'{target.Text}'");
        var tests = PlanBuilder.Each(conditions, condition => FormulaBinder.Condition(scope, condition, inner));
        return new(input, isTable ? field.Name : null, tests, value);
    }

    private sealed record Assignment(YamlScalar Target, YamlScalar Formula, ImmutableArray<YamlScalar> Conditions);
}
