using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>Makes an input of a used rulebook meet the same declaration as if a user had given it.</summary>
internal sealed class ArgumentConverter(Compute argument, InputField field, TextPool texts)
{
    private readonly bool takesAnyNumber = field is { Kind: not ValueKind.Text, HasLimits: false };

    // The text of a cell was cleaned when it was read.
    private readonly bool takesAnyCell = field is { Choices.Count: 0, ValueAliases: [] };

    // Choices and blanks repeat, so each is converted once.
    private decimal?[] choices = [];
    private decimal? blank;

    /// <summary>The values as the used rulebook sees them: the same span if none changes.</summary>
    /// <exception cref="EvaluationException">One is not allowed.</exception>
    [MethodImpl(Columns.Loop)]
    public ReadOnlySpan<decimal> Convert(ReadOnlySpan<decimal> values, Scratch scratch)
    {
        if (takesAnyNumber && !Kernels.HasBlank(values))
        {
            return values;
        }

        Span<decimal> changed = [];
        for (var i = 0; i < values.Length; i++)
        {
            var code = Convert(values[i]);
            if (changed.IsEmpty && !DecimalBits.AreIdentical(code, values[i]))
            {
                values.CopyTo(changed = scratch.Values(values.Length));
            }

            if (!changed.IsEmpty)
            {
                changed[i] = code;
            }
        }

        return changed.IsEmpty ? values : changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private decimal Convert(decimal code)
    {
        if (DecimalBits.IsBlank(code))
        {
            return blank ??= ConvertAnew(code);
        }

        if (field.Kind != ValueKind.Text)
        {
            return takesAnyNumber || field.Allows(code) ? code : ConvertAnew(code);
        }

        var lasting = ~DecimalBits.ToIndex(code);
        if (lasting >= choices.Length)
        {
            Array.Resize(ref choices, 2 * (lasting + 1));
        }

        return lasting >= 0 ? choices[lasting] ??= ConvertAnew(code) : takesAnyCell ? code : ConvertAnew(code);
    }

    private decimal ConvertAnew(decimal code)
    {
        var given = texts.Decode(code, argument.Slot.Type);
        if (!field.TryConvert(given, out var value))
        {
            var subject = $"input '{argument.Slot.Name}' of '{argument.Slot.Owner.Definition.Id}'";
            var refusal = field.Refusal(subject, given.ToString());
            throw new EvaluationException(refusal.Code, refusal.Message.TrimEnd('.'), argument.Formula)
            {
                BlamesData = true,
                Mend = refusal.Mend,
            };
        }

        return value.IsBlank ? texts.Encode(field.Default) : value == given ? code : texts.Encode(value);
    }
}
