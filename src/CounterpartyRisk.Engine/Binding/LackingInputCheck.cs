using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// Guards a value that a caller gives to an older copy of a rulebook, which has no input for it. The value may be
/// dropped only where it says nothing: where it is blank, or the default.
/// </summary>
internal sealed class LackingInputCheck(Scope caller, Scope used, FormulaContext context)
{
    /// <param name="name">The input.</param>
    /// <param name="field">Its declaration in the replaced rulebook, or null if it is a table.</param>
    /// <param name="argument">What the caller gives.</param>
    public void Add(string name, InputField? field, YamlNode argument)
    {
        if (field?.IsLabel == true || (argument as YamlScalar ?? argument.Scalar("from")) is not { } text)
        {
            return;
        }

        if (field is null)
        {
            var table = caller.FindTable(text.Text, text.Span).View;
            Add(name, table.Table, table.Guards, TypeChecker.Literal(false, default), isUsers: true, text);
            return;
        }

        var types = new TypeChecker(caller.Builder, context.Subject);
        var value = types.Fitting(FormulaBinder.Bind(caller, text, context), field.Type, $"'{name}'");
        var saysNothing = types.Unary(Operator.IsBlank, value, default);
        if (!field.Default.IsBlank)
        {
            var flag = FormulaType.Of(ValueKind.Flag);
            var fallback = TypeChecker.Literal(field.Default, default);
            var isDefault = new Binary(Operator.Equal, value, fallback, flag, default);
            saysNothing = new Binary(Operator.Or, saysNothing, isDefault, flag, default);
        }

        Add(name, caller.TableAt(context), caller.GuardsAt(context), saysNothing, IsFromUser(value), text);
    }

    private void Add(
        string name, Table? rows, ImmutableArray<Reference> guards, Expr require, bool isUsers, YamlScalar at)
    {
        var copy = used.Instance.Definition;
        var message = $"'{name}' has a value, but this copy of '{copy.Id}' has no such input and cannot use it. "
            + $"Bring the copy up to date{(isUsers ? $", or leave '{name}' blank" : "")}.";
        var severity = isUsers ? default(Severity?) : Severity.Warning;
        ImmutableArray<Reference> allGuards = [.. used.Guards.Union(guards)];
        var check = new Check(rows, allGuards, require, severity, message, null, caller.Instance, at.Span);
        caller.Builder.Add(check with { Code = Codes.LackingInput });
    }

    private bool IsFromUser(Expr value) => value is Reference { Slot: var slot } && slot.Role switch
    {
        Role.Input => true,
        Role.Argument or Role.Key => caller.Builder.MakerOf(slot) is Compute compute && IsFromUser(compute.Formula),
        _ => caller.Builder.MakerOf(slot) is UnionColumn,
    };
}
