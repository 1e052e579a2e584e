using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Reads the declarations of inputs and columns.</summary>
internal sealed class FieldReader(PlanBuilder builder, Definition definition, Period period, int depth = 0)
{
    private static readonly string[] TableKeys =
        ["columns", "optional", "aliases", "title", "description", "source", "change", "xbrl"];

    public FieldReader(Scope scope)
        : this(scope.Builder, scope.Instance.Definition, scope.Period)
    {
    }

    public InputTable ReadTable(Entry entry)
    {
        var node = entry.Node;
        if (node.Pairs.FirstOrDefault(pair => !TableKeys.Contains(pair.Key.Text)).Key is { } stray)
        {
            throw builder.Fail(
                stray.Span, Codes.UnknownKey, $"'{stray.Text}' belongs to a single value or a column, not to a table.");
        }

        var columns = PlanBuilder.Each(
            node["columns"]?.Pairs ?? [], pair => Read(pair.Key.Text, pair.Value, pair.Key.Span));
        return new InputTable(entry.Name, columns)
        {
            IsRequired = Flag(node, "optional") != true,
            Notes = entry.Notes,
            Aliases = Aliases(node),
            Xbrl = new XbrlBinder(builder, definition).Bind(entry, columns),
        };
    }

    public InputField Read(string name, YamlNode node, TextSpan at)
    {
        if (node["except"] is { } except)
        {
            throw builder.Fail(except.Span, Codes.UnknownKey, "'except' belongs to a table that is like another.");
        }

        var like = node.Scalar("like") is { } other ? Like(other) : null;
        var kind = KindOf(name, node, like, at);
        var plain = new InputField(name, kind);
        var min = ValueOf(plain, node.Scalar("min")) ?? like?.Min ?? default;
        var max = ValueOf(plain, node.Scalar("max")) ?? like?.Max ?? default;
        var choices = node["choices"] is { } list ? Choices(plain, list) : like?.Choices ?? [];
        var caseSensitive = Flag(node, "case_sensitive") ?? like?.CaseSensitive ?? false;
        var bounded = new InputField(name, kind)
        {
            Min = min,
            Max = max,
            Choices = choices,
            CaseSensitive = caseSensitive,
        };
        var namesake = like?.Name == name ? like : null;
        var code = node.TextOf("code");
        var namedLike = node["aliases"] is null && code is null ? namesake : null;
        var fallbacks = Texts(node, "fallback_aliases");
        var aliases = (namedLike?.Aliases ?? Aliases(node)).AddRange(fallbacks);
        return new InputField(name, kind)
        {
            Notes = Notes.Of(node, like?.Notes),
            Min = min,
            Max = max,
            BareMax = ValueOf(new InputField("bare_max", ValueKind.Number), node.Scalar("bare_max"))?.Code
                ?? like?.BareMax,
            Choices = choices,
            CaseSensitive = caseSensitive,
            Default = ValueOf(bounded, node.Scalar("default"))
                ?? InheritedDefault(bounded, node["optional"] is null ? like : null, at),
            IsOptional = Flag(node, "optional") ?? like?.IsOptional ?? false,
            Code = code ?? (node["aliases"] is null ? namesake?.Code : null),
            Aliases = code is null ? aliases : aliases.Add(code),
            FallbackAliases = [.. namedLike?.FallbackAliases ?? [], .. fallbacks],
            Hints = [.. Texts(node, "hints"), .. namesake?.Hints ?? []],
            ValueAliases = [.. OwnSpellings(bounded, node), .. InheritedSpellings(bounded, like)],
            Ignored = [.. Texts(node, "ignore"), .. like?.Ignored ?? []],
            Conflicts = node["conflicts"] is null ? like?.Conflicts ?? [] : Texts(node, "conflicts"),
            Family = node.TextOf("family") ?? like?.Family,
            HasStrictHeader = Flag(node, "strict_header") ?? like?.HasStrictHeader ?? true,
        };
    }

    private static bool? Flag(YamlNode node, string key) => node.TextOf(key) is { } text ? bool.Parse(text) : null;

    private static ImmutableArray<string> Aliases(YamlNode node) => Texts(node, "aliases");

    private static ImmutableArray<string> Texts(YamlNode node, string key) =>
        [.. node.Scalars(key).Select(item => item.Text)];

    // A field may have fewer choices than the one it is like, and an alias must not let the others back in.
    private static IEnumerable<(string, Value)> InheritedSpellings(InputField bounded, InputField? like)
    {
        foreach (var (spelling, value) in like?.ValueAliases ?? [])
        {
            if (bounded.TryConvert(value, out var admitted) || value.IsBlank)
            {
                yield return (spelling, admitted);
            }
        }
    }

    private ValueKind KindOf(string name, YamlNode node, InputField? like, TextSpan at)
    {
        if ((node.Scalar("type") is { } type ? ParameterBinder.KindOf(type) : like?.Kind) is not { } kind)
        {
            var fix = "the types are money, number, rate, integer, flag, text and date.";
            throw builder.Fail(at, Codes.MissingKey, $"'{name}' needs the key 'type'.", fix);
        }

        if (like is not null && like.Kind != kind)
        {
            throw builder.Fail(at, Codes.BadValue, $"'{name}' cannot have another type than the input it is like.");
        }

        if (kind != ValueKind.Text && node["label"] is { } label)
        {
            throw builder.Fail(label.Span, Codes.BadValue, $"'{name}' is not text, so it cannot be a label.");
        }

        if (kind is ValueKind.Text or ValueKind.Flag && (node["min"] ?? node["max"]) is { } bound)
        {
            throw builder.Fail(
                bound.Span, Codes.BadValue, $"'{name}' is not a number or a date, so it has no 'min' or 'max'.");
        }

        return kind;
    }

    private IEnumerable<(string, Value)> OwnSpellings(InputField bounded, YamlNode node) =>
    [
        .. node.Scalars("blanks").Select(word => (word.Text, default(Value))),
        .. from pair in node["choice_aliases"]?.Pairs ?? []
           let value = ParameterBinder.Read(builder, bounded, pair.Key).Value
           from alias in pair.Value.Items.OfType<YamlScalar>()
           select (alias.Text, value),
    ];

    private Value InheritedDefault(InputField bounded, InputField? like, TextSpan at)
    {
        var inherited = like?.Default ?? default;
        if (bounded.TryConvert(inherited, out var admitted) || inherited.IsBlank)
        {
            return admitted;
        }

        var problem = $"'{bounded.Name}' takes the default '{inherited}' from the input it is like, "
            + $"where {bounded.Need} is needed.";
        throw builder.Fail(at, Codes.BadValue, problem, "give it a default of its own, or 'optional'.");
    }

    private Value? ValueOf(InputField field, YamlScalar? text) =>
        text is null ? default(Value?) : ParameterBinder.Read(builder, field, text).Value;

    private Value[] Choices(InputField plain, YamlNode node)
    {
        if (node is not YamlScalar name)
        {
            return [.. node.Items.Select(choice => ParameterBinder.Read(builder, plain, (YamlScalar)choice).Value)];
        }

        var table =
            definition.Entries.FirstOrDefault(entry => entry.Section == Section.Parameters && entry.Name == name.Text);
        if (table is { IsTable: true }
            && ParameterBinder.ReadColumns(builder, table)[0] is var keys
            && keys.Type.Kind == plain.Kind)
        {
            return [.. keys.Cells.Select(cell => cell.Value)];
        }

        var problem = $"'{name.Text}' is not a parameter table with keys of this type.";
        throw builder.Fail(name.Span, Codes.Undefined, problem, "write the choices as a list, in square brackets.");
    }

    private InputField Like(YamlScalar reference)
    {
        var parts = reference.Text.Split('.');
        if (depth == builder.Limits.MaxCompositionDepth)
        {
            throw builder.Fail(
                reference.Span,
                Codes.Cycle,
                $"inputs are 'like' each other in a circle, or deeper than the limit of {depth}.");
        }

        var (other, otherPeriod) = parts[0] == definition.Id
            ? (definition, period)
            : builder.Resolve(parts[0], period, reference.Span);
        var inputs = new OfferedInputs(builder, other, otherPeriod);
        var field = parts switch
        {
            [_, var name] => inputs.Read(null, name, depth + 1),
            [_, var table, var column] => inputs.Read(table, column, depth + 1),
            _ => null,
        };
        var fix = "write rulebook.input or rulebook.table.column.";
        return field
            ?? throw builder.Fail(reference.Span, Codes.Undefined, $"'{reference.Text}' is not an input.", fix);
    }
}
