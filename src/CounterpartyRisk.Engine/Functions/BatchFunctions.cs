using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Functions;

internal delegate ReadOnlySpan<decimal> BatchFunction(Call call, Evaluator evaluator, ReadOnlySpan<int> rows);

internal delegate decimal RowFunction(ReadOnlySpan<decimal> arguments);

/// <summary>The ways in which a function is applied to a batch.</summary>
internal static class BatchFunctions
{
    /// <param name="function">
    /// A row's value. An <see cref="ArithmeticException"/> says what "the step" did wrong.
    /// </param>
    /// <param name="takesBlanks">Whether blanks are passed to it; otherwise a blank argument is an error.</param>
    public static BatchFunction RowByRow(RowFunction function, bool takesBlanks = false) => (call, evaluator, rows) =>
    {
        var width = call.Arguments.Length;
        var arguments = evaluator.Scratch.Values(width * rows.Length);
        for (var k = 0; k < width; k++)
        {
            var values = takesBlanks
                ? evaluator.Evaluate(call.Arguments[k], rows)
                : evaluator.Require(call.Arguments[k], rows);
            for (int i = 0, stride = Kernels.Stride(values); i < rows.Length; i++)
            {
                arguments[(i * width) + k] = values[i & stride];
            }
        }

        var result = evaluator.Scratch.Values(rows.Length);
        try
        {
            for (var i = 0; i < result.Length; i++)
            {
                result[i] = function(arguments.Slice(i * width, width));
            }

            return result;
        }
        catch (ArithmeticException e)
        {
            throw EvaluationException.Of(e, call);
        }
    };

    /// <summary>
    /// The largest argument for the sign 1, and the smallest for -1. Floors and caps are common enough to go by
    /// columns.
    /// </summary>
    public static BatchFunction Extreme(int sign) => (call, evaluator, rows) =>
    {
        var best = evaluator.Require(call.Arguments[0], rows);
        var result = evaluator.Scratch.Values(rows.Length);
        for (var k = 1; k < call.Arguments.Length; k++)
        {
            Kernels.Extreme(sign, best, evaluator.Require(call.Arguments[k], rows), result);
            best = result;
        }

        return best;
    };
}
