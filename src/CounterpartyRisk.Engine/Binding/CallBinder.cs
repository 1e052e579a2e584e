using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Functions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Syntax;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;
using NCalc;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// Binds one call. It also declares the functions that are forms of the language, with a node of their own.
/// </summary>
internal sealed class CallBinder(FormulaBinder formula, Token name, ImmutableArray<LogicalExpression> arguments)
{
    private static readonly ImmutableArray<(Signature Signature, Func<CallBinder, Expr> Bind)> Forms =
    [
        (new("if", "condition, then, else", "One of two values. The other is not evaluated."), call => call.If()),
        (new("Pow", "x, n", "The same as x ** n."), call => call.Binary(Operator.Power)),
        (new("IsBlank", "x", "Whether x has no value."), call => call.IsBlank()),
        (new("IfBlank", "x, otherwise", "x if it has a value, and otherwise the second argument."),
            call => call.Binary(Operator.IfBlank)),
        (new("Blank", "", "No value."), call => TypeChecker.Literal(default, call.Span)),
        (new(
            "Lookup",
            "table, column, key",
            "That column of the parameter table's row with that key. A missing key refuses the run."),
            call => call.Lookup(interpolates: false)),
        (new(
            "Interpolate",
            "table, column, x",
            "That column at x: linear between the parameter table's keys, and flat beyond them."),
            call => call.Lookup(interpolates: true)),
        (new(
            "Given",
            "input",
            "Whether the user gave a table, a single input, a cell or the reporting_date. A default is not given."),
            call => call.Given()),
        (new("RowNumber", "", "The position of the row in its table before any filter, from 1."),
            call => call.RowNumber()),
        (new("Source", "step", "The source of the case that gave a step its value, followed through used rulebooks."),
            call => call.About(Role.Source)),
        (new(
            "Case",
            "step",
            "The name of that case, or 'other' if it has none. It is checked when the rulebook loads."),
            call => call.About(Role.Case)),
    ];

    /// <summary>Every function of the language.</summary>
    public static IEnumerable<Signature> Signatures =>
    [
        .. Forms.Select(form => form.Signature),
        .. ValueFunction.All.Select(function => function.Signature),
        .. AggregateFunction.All.Select(function => function.Signature),
    ];

    private TextSpan Span => name.Span;

    private PlanBuilder Builder => formula.Scope.Builder;

    public Expr Bind()
    {
        var (signature, bind) = (name.Kind == TokenKind.Name ? Find() : null) ?? throw Unknown();
        if (!signature.Takes(arguments.Length))
        {
            var problem = $"{signature.Name} cannot take {Phrases.Count(arguments.Length, "argument")}.";
            throw Builder.Fail(Span, Codes.BadCall, problem, $"write {signature}.");
        }

        return bind(this);
    }

    // Min and Max are both aggregates and functions of values; a table as the first argument tells which is meant.
    private (Signature, Func<CallBinder, Expr>)? Find()
    {
        var plain = ValueFunction.All.FirstOrDefault(function => function.Signature.IsCalled(name.Text));
        var total = AggregateFunction.All.FirstOrDefault(function => function.Signature.IsCalled(name.Text));
        if (total is not null && ((arguments is [var first, ..] && TableNamedBy(first) is not null) || plain is null))
        {
            return (total.Signature, call => call.Aggregate(total));
        }

        if (plain is not null)
        {
            return (plain.Signature, call => call.Call(plain));
        }

        return Forms.FirstOrDefault(form => form.Signature.IsCalled(name.Text)) is { Signature: not null } found
            ? found
            : null;
    }

    private BindingException Unknown()
    {
        var fix = Phrases.DidYouMean(name.Text, Signatures.Select(known => known.Name));
        return Builder.Fail(Span, Codes.BadCall, $"there is no function '{name.Text}'.", fix);
    }

    private Call Call(ValueFunction function)
    {
        var values = formula.Bind(arguments);
        if (function.TakesSeparator && formula.Formula.TokenOf(arguments[0]) is { Kind: TokenKind.Text } separator)
        {
            values = values.SetItem(0, TypeChecker.Literal(separator.Text, separator.Span));
        }

        FormulaType[] types = [.. values.Select(value => value.Type)];
        if (function.TypeOf(types) is not { } type)
        {
            var given = Phrases.List(types.Select(argument => argument.Phrase), "and");
            throw formula.Types.Mismatch(Span, $"gives {function.Name} {given}, but it needs {function.Needs}");
        }

        return new Call(function, values, type with { MayBeBlank = function.GivesBlanks }, Span);
    }

    private Expr Aggregate(AggregateFunction function)
    {
        if (formula.Context.Outer is not null)
        {
            var fix = "give this one a step of its own.";
            throw Builder.Fail(Span, Codes.WrongScope, "one aggregate cannot stand inside another.", fix);
        }

        var table = Table(function.Signature.ToString());
        if (formula.Context.Row?.Unfiltered is { KeepsMembers: true, From: { } ranks } top && ranks.Groups(table))
        {
            return OfRankedGroup(function, top, ranks);
        }

        var inside = new FormulaContext(formula.Context.Subject, table) { Outer = formula.Context };
        var inner = (formula with { Context = inside }).Bind(arguments[1..]);
        var value = function.TakesValue ? inner[0] : null;
        var filter = inner.Length > (value is null ? 0 : 1) ? formula.Types.Flag(inner[^1]) : null;
        var type = function.TypeOf(value?.Type ?? FormulaType.Of(ValueKind.Integer))
            ?? throw formula.Types.Mismatch(Span, $"cannot take the {function.Name} of {value?.Type.Phrase}");
        if (formula.Context.Row is { } groups && groups.Groups(table))
        {
            return Over(AggregateRange.Members) with { Group = groups.View.Table };
        }

        var readsOuterRow = inner.SelectMany(part => part.Descendants())
            .Any(node => node is Reference { IsOuter: true });
        return Over(readsOuterRow ? AggregateRange.Pairs : AggregateRange.Whole);

        Aggregate Over(AggregateRange range) => new(function, table.View, range, value, filter, type, Span);
    }

    // The total is made for each group, and the ranked table takes it like any other column.
    private Reference OfRankedGroup(AggregateFunction function, TableSymbol top, TableSymbol groups)
    {
        var context = formula.Context with { Row = groups };
        var total = new CallBinder(formula with { Context = context }, name, arguments).Aggregate(function);
        var label = $"{function.Name.ToLowerInvariant()}_of_members";
        var slot = formula.Scope.Compute(
            $"{top.View.Name}:{label}", Role.Key, total, context, groups.View.Guards, Notes.None, Span);
        return new Reference(top.Pick(label, slot), label, slot.Type, Span);
    }

    private Conditional If()
    {
        var values = formula.Bind(arguments);
        return formula.Types.Conditional([new(formula.Types.Flag(values[0]), values[1]), new(null, values[2])], Span);
    }

    private Expr Binary(Operator op)
    {
        var values = formula.Bind(arguments);
        return formula.Types.Binary(op, values[0], values[1], Span);
    }

    private Expr IsBlank() => formula.Types.Unary(Operator.IsBlank, formula.Bind(arguments[0]), Span);

    private Lookup Lookup(bool interpolates)
    {
        var table = Table($"{name.Text}(table, column, key)");
        var column = formula.Formula.TokenOf(arguments[1]);
        var values = arguments[1] is Identifier ? table.Columns.GetValueOrDefault(column.Text) : null;
        if (table.View.Table.Kind != TableKind.Parameter || values is null)
        {
            var fix = Phrases.DidYouMean(column.Text, table.Columns.Keys);
            throw Builder.Fail(
                column.Span, Codes.BadCall, $"{name.Text} needs a parameter table and one of its columns.", fix);
        }

        var keys = table.Columns.GetAt(0).Value;
        var key = formula.Types.Fitting(formula.Bind(arguments[2]), keys.Type, $"the key of '{table.View.Name}'");
        if (interpolates && !(keys.Type.IsNumeric && values.Type.IsNumeric))
        {
            throw formula.Types.Mismatch(Span, "interpolates in a table whose keys or values are not numbers");
        }

        var type = interpolates && values.Type.Kind == ValueKind.Integer
            ? FormulaType.Of(ValueKind.Number)
            : values.Type;
        return new Lookup(keys, values, key, interpolates, type, Span);
    }

    private Expr Given() => TableNamedBy(arguments[0]) is { } table
        ? GivenBinder.Of(table.View.Table, Span)
        : new GivenBinder(Builder).Of(formula.Bind(arguments[0]) switch
        {
            Reference { Slot.Role: Role.Input or Role.Argument or Role.Pick } input => input,
            ReportingDate date => date with { Type = date.Type with { MayBeBlank = true } },
            _ => throw Builder.Fail(Span, Codes.BadCall, "Given needs the name of an input, a column or a table."),
        });

    private RowNumber RowNumber() => formula.Context.Row is { } row
        ? new RowNumber(row.View.Table, Span)
        : throw Builder.Fail(Span, Codes.WrongScope, "RowNumber needs a row, and this formula is computed once.");

    private Reference About(Role role) => formula.Bind(arguments[0]) is Reference { Slot.Role: Role.Step } step
        ? new CaseBinder(Builder, role).Of(step)
        : throw Builder.Fail(Span, Codes.BadCall, $"{role} needs the name of a step.");

    private TableSymbol Table(string usage) => TableNamedBy(arguments[0]) ?? throw Builder.Fail(
        formula.Formula.TokenOf(arguments[0]).Span,
        Codes.BadCall,
        $"{name.Text} takes the name of a table first.",
        $"write {usage}.");

    private TableSymbol? TableNamedBy(LogicalExpression argument)
    {
        var token = formula.Formula.TokenOf(argument);
        var isName = argument is Identifier
            && token.Kind == TokenKind.Name
            && !Scope.IsReserved(token.Text.Split('.')[0]);
        return isName ? formula.Names.Find(token.Text, token.Span) as TableSymbol : null;
    }
}
