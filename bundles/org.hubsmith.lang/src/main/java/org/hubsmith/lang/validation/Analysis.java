package org.hubsmith.lang.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hubsmith.lang.faults.Fault;
import org.hubsmith.lang.faults.Faults;
import org.hubsmith.lang.resolve.Resolution;
import org.hubsmith.lang.source.Locator;
import org.hubsmith.lang.source.Sources;
import org.hubsmith.lang.values.Binding;
import org.hubsmith.lang.values.TableCache;
import org.hubsmith.lang.values.Vocabulary;
import org.hubsmith.model.Let;
import org.hubsmith.model.Symbol;

/** All that is known about a model after one pass: its studies and its faults. */
public final class Analysis {
    private final Sources sources;
    private final Faults faults;
    private final Vocabulary vocabulary;
    private final Resolution resolution;

    /** {@code settings} override named values from outside the model. */
    public Analysis(Sources sources, List<Let> settings, Locator locator) {
        this.sources = sources;
        faults = new Faults(locator);
        ReadingCheck reading = new ReadingCheck(sources, locator, faults);
        Map<String, Binding> symbols = new LinkedHashMap<>();
        sources.all(Symbol.class)
                .forEach(symbol -> symbols.putIfAbsent(symbol.getName(), Binding.of(symbol, Optional.empty())));
        String currency = CurrencyCheck.check(sources, settings, locator, faults);
        vocabulary = new Vocabulary(symbols, currency, locator, new TableCache(), reading.lostNames());
        resolution = new Resolution(sources, vocabulary, settings, reading.isIncomplete(), faults);
        faults.untilTooMany(() -> {
            resolution.run(MovingSets::of);
            Checks.run(new Subject(sources, vocabulary, resolution, faults));
        });
    }

    public Sources sources() {
        return sources;
    }

    public List<Fault> faults() {
        return faults.all();
    }

    public Vocabulary vocabulary() {
        return vocabulary;
    }

    public Resolution resolution() {
        return resolution;
    }
}
