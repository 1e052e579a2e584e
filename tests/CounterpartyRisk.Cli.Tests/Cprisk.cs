using System.Diagnostics;
using System.Text;
using System.Text.Json;
using CounterpartyRisk.Cli.Text;

namespace CounterpartyRisk.Cli.Tests;

/// <summary>One run of the tool: in this process, or of the published file that CPRISK_FILE names.</summary>
internal sealed record Cprisk(int Exit, string Out, string Error)
{
    public JsonElement Json => JsonDocument.Parse(Out).RootElement;

    public static Cprisk Run(params string[] arguments) => RunWithInput([], arguments);

    public static Cprisk RunWithInput(byte[] input, params string[] arguments)
    {
        if (Environment.GetEnvironmentVariable("CPRISK_FILE") is { Length: > 0 } file)
        {
            return RunFile(file, input, arguments);
        }

        using MemoryStream output = new(), error = new();
        var terminal = new Terminal(
            () => new MemoryStream(input), new Screen(output), new Screen(error, flushes: true), default);
        return Of((int)Tool.Run(arguments, terminal), output, error);
    }

    public decimal Output(string name) => Json.GetProperty("outputs").GetProperty(name).GetDecimal();

    public Cprisk ShouldSucceed()
    {
        Exit.ShouldBe(0, Error + Out);
        return this;
    }

    /// <summary>Requires exit code 2, no result, and a message with all these parts.</summary>
    public void ShouldBeRefused(params string[] parts)
    {
        (Exit, Out).ShouldBe((2, ""), Error);
        Array.ForEach(parts, part => Error.ShouldContain(part, Case.Sensitive));
    }

    private static Cprisk RunFile(string file, byte[] input, string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(file, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        using MemoryStream output = new(), error = new();
        var reading = Task.WhenAll(
            process.StandardOutput.BaseStream.CopyToAsync(output), process.StandardError.BaseStream.CopyToAsync(error));
        process.StandardInput.BaseStream.Write(input);
        process.StandardInput.Close();
        reading.Wait();
        process.WaitForExit();
        return Of(process.ExitCode, output, error);
    }

    private static Cprisk Of(int exit, MemoryStream output, MemoryStream error) =>
        new(exit, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
}
