using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>Look-ups in parameter tables. These have a handful of rows, so each is a plain search.</summary>
internal static class ParameterLookup
{
    public static ReadOnlySpan<decimal> Apply(
        Lookup lookup, ReadOnlySpan<decimal> wanted, RunState state, Scratch scratch)
    {
        var rows = scratch.Range(0, state[lookup.Keys.Table!].Count);
        var keys = state.ColumnOf(lookup.Keys).Gather(rows, scratch);
        var values = state.ColumnOf(lookup.Values).Gather(rows, scratch);
        var result = scratch.Values(wanted.Length);
        state.Work += (long)wanted.Length * keys.Length;
        try
        {
            for (var i = 0; i < result.Length; i++)
            {
                result[i] = lookup.Interpolates
                    ? Interpolate(keys, values, wanted[i])
                    : values[Find(lookup, keys, wanted[i], state.Texts)];
            }

            return result;
        }
        catch (ArithmeticException e)
        {
            throw EvaluationException.Of(e, lookup);
        }
    }

    private static int Find(Lookup lookup, ReadOnlySpan<decimal> keys, decimal wanted, TextPool texts)
    {
        var type = lookup.Keys.Type;
        for (var row = 0; row < keys.Length; row++)
        {
            if (texts.AreEqual(keys[row], wanted, type))
            {
                return row;
            }
        }

        var key = Phrases.Quote(texts.Decode(wanted, type).ToString());
        throw new EvaluationException(Codes.NoSuchKey, $"finds no {key} in '{lookup.Keys.Table}'", lookup);
    }

    // The keys may be in any order, so that a table can stand as its source prints it.
    private static decimal Interpolate(ReadOnlySpan<decimal> keys, ReadOnlySpan<decimal> values, decimal x)
    {
        int below = -1, above = -1;
        for (var row = 0; row < keys.Length; row++)
        {
            below = keys[row] <= x && (below < 0 || keys[row] > keys[below]) ? row : below;
            above = keys[row] >= x && (above < 0 || keys[row] < keys[above]) ? row : above;
        }

        return below < 0 || above < 0 || keys[below] == keys[above]
            ? values[Math.Max(below, above)]
            : values[below] + ((values[above] - values[below]) * (x - keys[below]) / (keys[above] - keys[below]));
    }
}
