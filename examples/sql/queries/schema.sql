create table books (
  id serial primary key,
  title text not null,
  author text not null,
  year int not null,
  genre text not null
);
