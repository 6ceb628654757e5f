/* Each repetition is one manually timed iteration: Google Benchmark's own loop would build one
 * expression back to back, which the branch predictor learns by heart. */
#include "bench/measure/repeat.h"

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

namespace {

constexpr double ns_per_second = 1e9;

double ranked(std::vector<double> samples, std::size_t rank) {
    std::sort(samples.begin(), samples.end());
    return samples[rank];
}

double lower_quartile(const std::vector<double> &samples) {
    return ranked(samples, (samples.size() - 1) / 4);
}

double upper_quartile(const std::vector<double> &samples) {
    return ranked(samples, samples.size() - 1 - (samples.size() - 1) / 4);
}

class summary_reporter final : public benchmark::BenchmarkReporter {
  public:
    explicit summary_reporter(repeat_summary &summary) : summary_(summary) {
    }

    bool ReportContext(const Context &) override {
        return true;
    }

    void ReportRuns(const std::vector<Run> &runs) override {
        for (const Run &run : runs) {
            const auto states = run.counters.find("states_ns");
            if (states == run.counters.end())
                continue;
            const bool alone = run.repetitions == 1; /* then there are no aggregates */
            if (alone || run.aggregate_name == "median")
                summary_.median = {run.GetAdjustedRealTime(), states->second.value};
            if (alone || run.aggregate_name == "low")
                summary_.low_ns = run.GetAdjustedRealTime();
            if (alone || run.aggregate_name == "high")
                summary_.high_ns = run.GetAdjustedRealTime();
        }
    }

  private:
    repeat_summary &summary_;
};

/* The library takes the defaults of its flags from the environment, as it is loaded. */
void override_environment() {
    static std::string flags[] = {"rexbench",
                                  "--benchmark_list_tests=false",
                                  "--benchmark_dry_run=false",
                                  "--benchmark_min_warmup_time=0",
                                  "--benchmark_enable_random_interleaving=false",
                                  "--benchmark_report_aggregates_only=false",
                                  "--benchmark_display_aggregates_only=false",
                                  "--benchmark_perf_counters=",
                                  "--benchmark_out=",
                                  "--benchmark_out_format=json",
                                  "--benchmark_format=console",
                                  "--benchmark_color=false",
                                  "--benchmark_time_unit=ns",
                                  "--v=0"};
    std::vector<char *> words;
    for (std::string &flag : flags)
        words.push_back(flag.data());
    int count = static_cast<int>(words.size());
    benchmark::Initialize(&count, words.data());
}

} // namespace

bool repeat_and_summarise(repeat_trial *trial, void *context, uint32_t repetitions,
                          repeat_summary *summary) {
    override_environment();
    bool sound = true;
    const auto repetition = [&](benchmark::State &state) {
        repeat_sample sample = {1, 1};
        while (state.KeepRunning()) {
            sound = sound && trial(context, &sample);
            state.SetIterationTime(sample.total_ns / ns_per_second);
        }
        state.counters["states_ns"] = sample.states_ns;
    };
    benchmark::RegisterBenchmark("cell", repetition)
        ->UseManualTime()
        ->Unit(benchmark::kNanosecond)
        ->Iterations(1)
        ->Repetitions(static_cast<int>(repetitions))
        ->ComputeStatistics("low", lower_quartile)
        ->ComputeStatistics("high", upper_quartile);
    summary_reporter reporter(*summary);
    benchmark::RunSpecifiedBenchmarks(&reporter, "all");
    benchmark::ClearRegisteredBenchmarks();
    return sound;
}
