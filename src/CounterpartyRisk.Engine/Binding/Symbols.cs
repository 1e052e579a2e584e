using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>What a name stands for.</summary>
internal abstract record Symbol;

/// <summary>
/// A value or column. If it is a step that uses a rulebook, that rulebook's outputs and tables lie behind a dot.
/// </summary>
internal sealed record ValueSymbol(Slot Slot, Scope? Used = null) : Symbol;

/// <summary>A table, with the columns that it has from the start. Its steps are entries of its scope.</summary>
internal sealed record TableSymbol(View View, Scope Scope) : Symbol
{
    public OrderedDictionary<string, Slot> Columns { get; } = [];

    /// <summary>The table that this one filters, groups or ranks.</summary>
    public TableSymbol? From { get; init; }

    /// <summary>For a table that ranks groups: whether a total in its steps runs over the group's members.</summary>
    public bool KeepsMembers { get; init; }

    /// <summary>Whether it only filters <see cref="From"/>, and so has all its columns.</summary>
    public bool IsFilter => From?.View.Table == View.Table;

    /// <summary>The table with all filters taken off.</summary>
    public TableSymbol Unfiltered => IsFilter && From is not null ? StackGuard.Ensure(() => From.Unfiltered) : this;

    /// <summary>The columns that it has from the table it filters or ranks.</summary>
    public string[] InheritedNames =>
        From is not null && (IsFilter || View.Table.Kind == TableKind.Top)
            ? StackGuard.Ensure(() => From.ColumnNames)
            : [];

    public string[] ColumnNames => [.. InheritedNames.Union(Columns.Keys).Union(Scope.StepsOf(View.Name))];

    /// <summary>Whether each row here is a group of that table's rows, directly or through other groups.</summary>
    public bool Groups(TableSymbol members) =>
        Unfiltered is { View.Table.Kind: TableKind.Group, From: { } source }
        && (ReferenceEquals(source.Unfiltered, members.Unfiltered) || StackGuard.Ensure(() => source.Groups(members)));

    public ValueSymbol? Column(string name)
    {
        if (Columns.TryGetValue(name, out var slot))
        {
            return new ValueSymbol(slot);
        }

        if (Scope.Find($"{View.Name}.{name}") is ValueSymbol step)
        {
            return step;
        }

        if (From is null || IsFilter)
        {
            return StackGuard.Ensure(() => From?.Column(name));
        }

        var ranked = View.Table.Kind == TableKind.Top ? StackGuard.Ensure(() => From.Column(name)) : null;
        return ranked is null ? null : new ValueSymbol(Columns[name] = Pick(name, ranked.Slot));
    }

    /// <summary>Makes a column that repeats one of the table this is made from.</summary>
    public Slot Pick(string name, Slot from)
    {
        var slot = Scope.NewSlot($"{View.Name}.{name}", Role.Pick, from.Type, View.Table, from.Notes, from.Span);
        Scope.Builder.Add(new Pick(slot, View.Table, from));
        return slot;
    }
}

/// <summary>Where a formula stands.</summary>
/// <param name="Subject">What a message calls it: "step 'loading'".</param>
/// <param name="Row">The table for whose rows it is computed, if any.</param>
internal sealed record FormulaContext(string Subject, TableSymbol? Row)
{
    /// <summary>Inside an aggregate: where the aggregate itself stands.</summary>
    public FormulaContext? Outer { get; init; }
}

/// <summary>
/// Abandons an entry whose problem has been reported, and every entry that reads it, with no further message.
/// </summary>
internal sealed class BindingException : Exception;
