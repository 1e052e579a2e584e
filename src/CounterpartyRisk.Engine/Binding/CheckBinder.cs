using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Binds checks.</summary>
internal static class CheckBinder
{
    public static bool Refuses(Entry check) => check.Node.TextOf("severity") == "refuse";

    public static Check Bind(Scope scope, Entry entry)
    {
        var node = entry.Node;
        var rows = node.Scalar("each") is { } table ? scope.FindTable(table.Text, table.Span) : null;
        var context = new FormulaContext("this check", rows);
        var guards = scope.Guard($"check at line {entry.Span.Line}:when", node.Scalar("when"), context);
        var require = FormulaBinder.Condition(scope, node.Scalar("require") ?? throw new BindingException(), context);
        var severity = Refuses(entry)
            ? default(Severity?)
            : Enum.Parse<Severity>(node.TextOf("severity") ?? "error", ignoreCase: true);
        var (message, source) = (node.TextOf("message") ?? "", node.TextOf("source"));
        var checkedRows = scope.TableAt(context);
        var names = new NameBinder(scope, context);
        return new Check(checkedRows, guards, require, severity, message, source, scope.Instance, entry.Span)
        {
            Code = node.TextOf("code") ?? node.TextOf("name"),
            Amount = AmountOf(node, scope, context),
            Shown = PlanBuilder.Each(node.Scalars("show"), name => names.Reference(name.Text, name.Span)),
        };
    }

    /// <summary>The amount that a check or a use gives, or else the one that its rulebook was used with.</summary>
    public static Expr? AmountOf(YamlNode node, Scope scope, FormulaContext context)
    {
        if (node.Scalar("amount") is not { } text)
        {
            return context.Row is null ? scope.Amount : null;
        }

        var amount = FormulaBinder.Bind(scope, text, context);
        var types = new TypeChecker(scope.Builder, context.Subject);
        return types.Fitting(amount, FormulaType.Of(ValueKind.Money), "'amount'");
    }
}
