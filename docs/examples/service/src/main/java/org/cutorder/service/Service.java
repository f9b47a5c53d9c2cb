package org.cutorder.service;

import java.nio.file.Path;
import javax.sql.DataSource;
import org.cutorder.store.Databases;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

/** A cutting room as a service. It has no authentication, so it listens on loopback only. */
@SpringBootApplication
public class Service {
    public static void main(String[] arguments) {
        SpringApplication.run(Service.class, arguments);
    }

    /** An ERP would pass the pool that it has. */
    @Bean
    DataSource database(@Value("${room.store}") String store) {
        return store.startsWith("jdbc:")
                ? Databases.postgresql(store, System.getenv("COP_STORE_PASSWORD"))
                : Databases.sqlite(Path.of(store));
    }
}
