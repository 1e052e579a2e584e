using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Resolves a name, dots and all, from where a formula stands.</summary>
internal sealed class NameBinder(Scope scope, FormulaContext context)
{
    /// <summary>
    /// A column of the row at hand, or else a name of the rulebook, and then whatever follows each dot.
    /// </summary>
    public Symbol Find(string name, TextSpan at, string? advice = null)
    {
        var parts = name.Split('.');
        var first = parts[0];
        var symbol = context.Row?.Column(first) ?? scope.Find(first) ?? throw Undefined(name, first, at, advice);
        foreach (var part in parts.Skip(1))
        {
            var (member, members) = symbol switch
            {
                TableSymbol table => (table.Column(part), table.ColumnNames),
                ValueSymbol { Used: { } used } => MemberOf(used, part),
                _ => ((Symbol?)null, Array.Empty<string>()),
            };
            symbol = member ?? throw NoMember(name, part, members, at);
        }

        return symbol;
    }

    /// <summary>The value that a name stands for, with the way from the row at hand to its row.</summary>
    public Reference Reference(string name, TextSpan at, string? advice = null)
    {
        if (name.StartsWith(Scope.OuterRowName + ".", StringComparison.Ordinal))
        {
            return OuterReference(name, at);
        }

        if (Find(name, at, advice) is not ValueSymbol { Slot: var slot })
        {
            var problem = $"{context.Subject} uses the table '{name}' as a value.";
            var fix = $"total it, as in Sum({name}, ...), or name a column.";
            throw scope.Builder.Fail(at, Codes.WrongScope, problem, fix);
        }

        var reference = new Reference(slot, name, slot.Type, at);
        if (slot.Table is null || slot.Table == scope.TableAt(context))
        {
            return reference;
        }

        if (slot.Table == scope.Rows)
        {
            return reference with { IsOuter = true };
        }

        ImmutableArray<Table> via = [];
        for (var table = slot.Table; table is { Kind: TableKind.Group, Source: { } source }; table = source)
        {
            via = via.Insert(0, table);
            if (source == scope.TableAt(context))
            {
                return reference with { Via = via, Type = slot.Type with { MayBeBlank = true } };
            }
        }

        throw scope.Builder.Fail(
            at,
            Codes.WrongScope,
            $"{context.Subject} uses '{name}', which has a value for each row of '{slot.Table.Name}'.",
            "total it, or compute this for each row of that table.");
    }

    private static (Symbol?, string[]) MemberOf(Scope used, string name)
    {
        var definition = used.Instance.Definition;
        var tables = definition.Entries.Where(entry => entry.IsTable).Select(entry => entry.Name);
        string[] members = [.. definition.Outputs.Select(output => output.Text), .. tables];
        return (members.Contains(name) ? used.Find(name) : null, members);
    }

    private Reference OuterReference(string name, TextSpan at)
    {
        if (context.Outer is not { Row: not null } outer)
        {
            throw scope.Builder.Fail(
                at, Codes.WrongScope, "'this' is the row that an aggregate is computed for, and there is none here.");
        }

        var column = name[(Scope.OuterRowName.Length + 1)..];
        return new NameBinder(scope, outer).Reference(column, at) with { Name = name, IsOuter = true };
    }

    private BindingException NoMember(string name, string part, string[] members, TextSpan at)
    {
        var fix = Phrases.DidYouMean(part, members)
            ?? (members.Length > 0 ? $"it has {Phrases.List(members, "and")}." : null);
        return scope.Builder.Fail(
            at, Codes.Undefined, $"{context.Subject} uses '{name}', but there is no '{part}' there.", fix);
    }

    private BindingException Undefined(string name, string first, TextSpan at, string? advice)
    {
        var problem = $"{context.Subject} uses '{name}', which is not defined.";
        return scope.Builder.Fail(at, Codes.Undefined, problem, advice ?? AdviceOn(first));
    }

    private string? AdviceOn(string name)
    {
        if (context.Outer?.Row?.ColumnNames.Contains(name) == true)
        {
            return $"for the row that the total is computed for, write 'this.{name}'.";
        }

        var owner = scope.Instance.Definition.Entries.FirstOrDefault(GivesColumn)?.Name.Split('.')[0];
        return owner is null
            ? Phrases.DidYouMean(name, [.. context.Row?.ColumnNames ?? [], .. scope.Names, Scope.ReportingDateName])
            : $"it is a column of '{owner}': total it, as in Sum({owner}, {name}), or compute this for each row.";

        bool GivesColumn(Entry entry) =>
            entry.Node["columns"]?[name] is not null || entry.Name.EndsWith("." + name, StringComparison.Ordinal);
    }
}
