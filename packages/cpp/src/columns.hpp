namespace detail {

/** Where the values of a column lie. A bare pointer does not tell how many there are. */
struct Layout {
  const void* first;
  std::size_t valueBytes;
  std::ptrdiff_t strideInBytes;
  bool knowsLength;
  std::size_t length;
};

template <class T>
Layout layoutOf(const T* first, std::ptrdiff_t strideInBytes) noexcept {
  return {first, sizeof(T), strideInBytes, false, 0};
}

template <class T>
Layout layoutOfArray(const T* first, std::size_t length) noexcept {
  return {first, sizeof(T), sizeof(T), true, length};
}

template <class T>
using IfFloating = typename std::enable_if<std::is_same<T, double>::value || std::is_same<T, float>::value>::type;

template <class Container>
using ValueOf = typename std::decay<decltype(*std::declval<Container&>().data())>::type;

struct Access;

}  // namespace detail

/** One input of a batch: doubles, floats, or one number for all events. It refers to values and does not copy them. */
class Column {
 public:
  template <class Number, class = typename std::enable_if<std::is_arithmetic<Number>::value>::type>
  Column(Number forAllEvents) noexcept : layout_(), number_(static_cast<double>(forAllEvents)) {}

  /** With a stride, which may be negative, this can be one member of an array of structures. */
  template <class T, class = detail::IfFloating<T>>
  Column(const T* first, std::ptrdiff_t strideInBytes = sizeof(T)) noexcept
      : layout_(detail::layoutOf(first, strideInBytes)) {}

  /** Anything with `data()` and `size()`, such as `std::vector` or ROOT's `RVec`. Its length is checked. */
  template <class Container, class = detail::IfFloating<detail::ValueOf<const Container>>>
  Column(const Container& values) noexcept : layout_(detail::layoutOfArray(values.data(), values.size())) {}

 private:
  friend struct detail::Access;
  /** All zero for one number. */
  detail::Layout layout_;
  double number_ = 0;
};

/** The inputs of many events, in the order of the arguments of `mt2`. */
struct Columns {
  Columns(Column mVis1, Column px1, Column py1, Column mVis2, Column px2, Column py2, Column pxMiss, Column pyMiss,
          Column mInvis1, Column mInvis2) noexcept
      : all_{{mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2}} {}
  Columns(Column mVis1, Column px1, Column py1, Column mVis2, Column px2, Column py2, Column pxMiss, Column pyMiss,
          Column mInvis1 = 0) noexcept
      : Columns(mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis1) {}

 private:
  friend struct detail::Access;
  std::array<Column, 10> all_;
};

/** Where a batch writes one result for each event. It may be one of the inputs, which is then overwritten. */
template <class T>
class Output {
 public:
  Output(T* first, std::ptrdiff_t strideInBytes = sizeof(T)) noexcept
      : layout_(detail::layoutOf(first, strideInBytes)), first_(first) {}

  template <class Container, class = typename std::enable_if<std::is_same<detail::ValueOf<Container>, T>::value>::type>
  Output(Container& values) noexcept
      : layout_(detail::layoutOfArray(values.data(), values.size())), first_(values.data()) {}

 private:
  friend struct detail::Access;
  detail::Layout layout_;
  void* first_;
};
